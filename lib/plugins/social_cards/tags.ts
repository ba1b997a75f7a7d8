import type { Rendering } from "../../render/jobs/rendering.ts";
import { scopeOf } from "../../render/jobs/roles.ts";
import { socialImagesOf } from "../../render/prose/images/social_images.ts";
import { escapeHTML } from "../../text/html.ts";
import { type Token, tokensOf, valueOf } from "../../text/html_tokens.ts";

/** The tags that name a page's picture, for a frame that has written none. A template has no way to. */
export function missingTags(html: string, rendering: Rendering): string | undefined {
  const { job, page } = rendering;
  if (job.type !== "page" || !page.language.settings.socialCards) return undefined;
  const named = namesInHead(html);
  if (!named || named.has("og:image")) return undefined;
  const tags = socialImagesOf(scopeOf(page, rendering))
    .map((url) => `<meta property="og:image" content="${escapeHTML(url)}">`);
  if (tags.length && !named.has("twitter:card")) {
    tags.push('<meta name="twitter:card" content="summary_large_image">');
  }
  return tags.join("");
}

/** Those of its `<meta>` tags. Undefined for HTML that is no whole document. */
function namesInHead(html: string): Set<string> | undefined {
  const metas: Token[] = [];
  for (const token of tokensOf(html)) {
    if (token.name === "meta") metas.push(token);
    else if (token.name === (token.type === "close" ? "head" : "body")) {
      const attributes = metas.flatMap(({ attributes }) => attributes);
      return new Set(attributes.filter(({ name }) => name === "property" || name === "name").map(valueOf));
    }
  }
}
