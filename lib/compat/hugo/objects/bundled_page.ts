/** A page within a bundle, which is one of its resources and has no address. */
import type { Page, Resource as BundledFile } from "../../../site/site.ts";
import { readFrontMatter, splitPage } from "../../../text/front_matter.ts";
import { mediaTypeOf } from "../../../text/media_types.ts";
import { extensionOf, folderOf, joinPath } from "../../../text/paths.ts";
import { readText } from "../functions/files.ts";
import { plainify } from "../go/functions/html_text.ts";
import { type Dict, type GoType, safeHTML, toParams } from "../go/template/values.ts";
import { asCall, renderMarkdown, withShortcodes } from "../markup.ts";
import { running } from "../run.ts";
import { fileObject } from "./file.ts";
import { mediaTypeObject } from "./structs.ts";

export const BUNDLED_PAGE: GoType<{ owner: Page; resource: BundledFile }> = {
  name: "*hugolib.pageState",
  methods: {
    Content: ({ resource }) => safeHTML(contentOf(resource)),
    Date: ({ resource }) => frontMatterOf(resource).date,
    Description: ({ resource }) => frontMatterOf(resource).description ?? "",
    File: ({ owner: { source, language }, resource: { name, file } }) =>
      fileObject({ path: joinPath(folderOf(source?.path ?? ""), name), file }, language.code, false),
    LinkTitle: ({ resource }) => frontMatterOf(resource).linktitle ?? frontMatterOf(resource).title ?? "",
    MediaType: ({ resource: { file } }) => mediaTypeObject(mediaTypeOf(file), extensionOf(file)),
    Name: ({ resource }) => resource.name,
    Params: ({ resource }) => frontMatterOf(resource),
    Permalink: () => "",
    Plain: ({ resource }) => plainify(contentOf(resource)),
    RawContent: ({ resource }) => partsOf(resource).body,
    RelPermalink: () => "",
    RenderShortcodes: ({ resource }) => {
      const { scope, call } = running();
      return safeHTML(asCall(() => withShortcodes(partsOf(resource).body, call.line, scope, call)));
    },
    ResourceType: () => "page",
    Title: ({ resource }) => frontMatterOf(resource).title ?? "",
    Weight: ({ resource }) => frontMatterOf(resource).weight ?? 0,
  },
};

function partsOf({ file }: BundledFile): ReturnType<typeof splitPage> {
  return asCall(() => splitPage(readText(file) ?? ""));
}

function frontMatterOf(resource: BundledFile): Dict {
  const fields = toParams(asCall(() => readFrontMatter(partsOf(resource))) as Dict);
  return toParams({ ...fields, ...fields.params as Dict, ...resource.params as Dict });
}

function contentOf(resource: BundledFile): string {
  const { scope, call } = running();
  const { body } = partsOf(resource);
  return /\.html?$/i.test(resource.file) ? body : asCall(() => renderMarkdown(body, "block", call, scope));
}
