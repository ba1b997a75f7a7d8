/** Hugo's tests of what kind of object a value is. */
import type { GoFunction, Namespace } from "../go/template/context.ts";
import { GoObject } from "../go/template/values.ts";
import { mediaTypeOfResource } from "../objects/resource.ts";
import { pageOf } from "../objects/wrappers.ts";
import type { Run } from "../run.ts";

function hasType(pattern: RegExp): GoFunction<Run> {
  return (value) => pattern.test(mediaTypeOfResource(value) ?? "");
}

export const REFLECT: Namespace<Run> = {
  IsImageResource: hasType(/^image\//),
  IsImageResourceProcessable: hasType(/^image\/(avif|bmp|gif|jpeg|png|tiff|webp)$/),
  IsImageResourceWithMeta: hasType(/^image\/(avif|bmp|gif|hei[cf]|jpeg|png|tiff|webp)$/),
  IsPage(value) {
    return value instanceof GoObject && value.type.name === this.types.page.name;
  },
  IsResource: (value) => Boolean(pageOf(value) || mediaTypeOfResource(value)),
  IsSite(value) {
    return GoObject.unwrap(this.types.site, value) !== undefined;
  },
};
