import type { Place } from "../../diagnostic.ts";
import type { FieldReader, Fields } from "../../text/fields.ts";

/** A menu's entry as configuration or front matter states it. */
export interface MenuItem {
  readonly menu: string;
  readonly identifier?: string;
  readonly name?: string;
  readonly title?: string;
  readonly parent?: string;
  readonly pageRef?: string;
  readonly url?: string;
  readonly weight?: number;
  readonly pre?: string;
  readonly post?: string;
  readonly params: Fields;
  readonly place: Place;
}

export function readMenuItem(menu: string, entry: FieldReader, place: Place): MenuItem {
  return {
    menu,
    identifier: entry.text("identifier"),
    name: entry.text("name"),
    title: entry.text("title"),
    parent: entry.text("parent"),
    pageRef: entry.text("pageRef"),
    url: entry.text("url"),
    weight: entry.number("weight"),
    pre: entry.text("pre"),
    post: entry.text("post"),
    params: entry.table("params").fields,
    place,
  };
}
