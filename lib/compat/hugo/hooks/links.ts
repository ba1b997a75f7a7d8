/** Links and pictures, through their hooks or as Hugo writes them. */
import type { Scope } from "../../../render/jobs/rendering.ts";
import { openingTag } from "../../../render/prose/attributes.ts";
import { locate } from "../../../render/prose/links.ts";
import { checkPictureFile } from "../../../render/prose/images/checks.ts";
import { expandAddress } from "../../../render/prose/shortcodes.ts";
import { TREE, WRITERS } from "../../../render/prose/tree.ts";
import { fileOf } from "../../../site/addresses/urls.ts";
import type { HTMLWriter } from "../../../template/html_writer.ts";
import { escapeHTML } from "../../../text/html.ts";
import { type Dict, safeHTML } from "../go/template/values.ts";
import { checkLinks, vouchForLinks } from "../layouts/links.ts";
import type { Runtime } from "../run.ts";
import { type Hook, hookFor, type Of, textOf, typedValues } from "./render_hook.ts";

/** Themes know it by its start. */
const CALLED = "HAHAHUGOSHORTCODE0s0HBHB";

export function writeLink(
  node: Of<"link">,
  out: HTMLWriter,
  scope: Scope,
  runtime: Runtime,
): string | boolean {
  const { parts, line, title, children } = node;
  const typed = parts ? expandAddress(parts, scope, TREE) : node.href;
  const hook = hookFor("link", "", scope);
  if (hook) {
    return checked(
      hook,
      { Destination: typed, Title: title ?? "", ...textOf(children, line, scope) },
      node,
      scope,
      runtime,
    );
  }
  // What `ref` gives is an address of the site already, and has been checked.
  const isRef = typeof parts?.[0] === "object" && /^(rel)?ref$/i.test(parts[0].name);
  const href = isRef ? typed : locate(typed, { kind: "link", syntax: "markdown", line }, scope).url;
  const opening = openingTag("a", { href, ...title && { title }, ...node.attributes }, scope);
  return out.within(opening, "</a>", () => WRITERS.writeInlines(children, out, scope)), true;
}

export function imageOf(node: Of<"image">, IsBlock: boolean, scope: Scope, runtime: Runtime): string {
  const { parts, line, title, alt, attributes } = node;
  const typed = parts ? expandAddress(parts, scope, TREE) : node.src;
  const hook = hookFor("image", "", scope);
  if (hook) {
    const text = { Text: safeHTML(escapeHTML(alt)), PlainText: alt, Title: title ?? "" };
    return checked(
      hook,
      { Destination: typed, ...text, IsBlock, Attributes: typedValues(attributes) },
      node,
      scope,
      runtime,
    );
  }
  const { url, file } = locate(typed, { kind: "image", syntax: "markdown", line }, scope);
  if (file) checkPictureFile(file, true, line, scope);
  return openingTag("img", { src: url, alt, ...title && { title }, ...attributes }, scope);
}

/**
 * Where a shortcode gives the address, a hook has a word in its place, as in Hugo. So it
 * neither resolves again what is an address already, nor takes that for another site's.
 */
function checked(
  hook: Hook,
  fields: Dict,
  { line, parts }: Of<"link" | "image">,
  scope: Scope,
  runtime: Runtime,
): string {
  const { rendering, page, file } = scope;
  const html = parts
    ? hook({ ...fields, Destination: CALLED }, line, runtime).replaceAll(
      CALLED,
      () => escapeHTML(fields.Destination as string),
    )
    : hook(fields, line, runtime);
  checkLinks(html, rendering, { file, line, path: fileOf(page.language, page.route) });
  vouchForLinks(html, rendering);
  return html;
}
