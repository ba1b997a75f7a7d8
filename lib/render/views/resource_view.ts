import type { ResourceView } from "../../contract/views.ts";
import { fileOf, urlOf } from "../../site/addresses/urls.ts";
import type { Page, Resource } from "../../site/site.ts";
import { caseless } from "../../text/caseless.ts";
import { mediaTypeOf } from "../../text/media_types.ts";
import { queries } from "../jobs/queries.ts";
import type { Dependencies, Tracker } from "../jobs/roles.ts";

export function resourceView(
  { name, title, params, file, route }: Resource,
  { language }: Page,
  rendering: Tracker & Dependencies,
): ResourceView {
  return {
    name,
    title,
    params: caseless(params),
    mediaType: mediaTypeOf(file),
    get size(): number {
      return parseInt(rendering.ask(queries.file, file) ?? "") || 0;
    },
    /** Asking for the address publishes a resource that waits for a link. */
    get url(): string {
      if (route === undefined) return "";
      rendering.want({ path: fileOf(language, route), type: "copy", file });
      return urlOf(language, route);
    },
  };
}
