import type { Page, Resource } from "../site/site.ts";
import { fileOf, urlOf } from "../site/urls.ts";
import { mediaTypeOf } from "../text/media_types.ts";
import { caseless } from "./caseless.ts";
import type { Rendering } from "./rendering.ts";
import type { ResourceView } from "./view_types.ts";

export function resourceView(
  { name, title, params, file, route }: Resource,
  { language }: Page,
  rendering: Rendering,
): ResourceView {
  return {
    name,
    title,
    params: caseless(params),
    mediaType: mediaTypeOf(file),
    get size(): number {
      return parseInt(rendering.ask("file", file) ?? "") || 0;
    },
    /** Asking for the address publishes a resource that waits for a link. */
    get url(): string {
      if (route === undefined) return "";
      rendering.want({ path: fileOf(language, route), type: "copy", file });
      return urlOf(language, route);
    },
  };
}
