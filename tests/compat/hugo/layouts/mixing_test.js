import assert from "node:assert/strict";
import { goSite } from "../../../support/go_layouts.js";
import { page } from "../../../support/site.js";

const FILES = {
  "content/a.md": page("title: A", "[x](https://example.com/)"),
  "content/posts/b.md": page("title: B"),
  "layouts/baseof.html": '<main>{{ block "main" . }}{{ end }}</main>{{ partial "foot.html" . }}',
  "layouts/single.html": '{{ define "main" }}go {{ .Content }}{{ end }}',
  "layouts/list.html": '{{ define "main" }}go list{{ end }}',
  "layouts/partials/foot.html": "<hr>{{ .Title }}",
  "layouts/_markup/render-link.html": "hooked",
};

async function pageWith(files, path = "a/index.html") {
  using site = goSite({ ...FILES, ...files });
  await site.build();
  return site.read(path).replaceAll("\n", "");
}

Deno.test("a TSX layout fills the Go base, in place of Go layouts of its rank but not of closer ones", async () => {
  const files = {
    "layouts/single.tsx": "export default ({ children }) => <article>{children}</article>;",
    "layouts/page.html": "a Go page",
    "layouts/posts/single.html": "a Go post",
  };
  assert.equal(await pageWith(files), "<main><article><p>hooked</p></article></main><hr>A");
  assert.equal(await pageWith(files, "posts/b/index.html"), "a Go post");
  assert.equal(await pageWith(files, "posts/index.html"), "<main>go list</main><hr>Posts");
});

Deno.test("a TSX base frames a Go layout's main block, and can call Go partials", async () => {
  const base = `import { useGossamer } from "gossamer";
    export default function ({ page, children }) {
      const { partial } = useGossamer();
      return <div>{children}{partial("foot.html")}{partial("all", { page: page.parent, note: <b>&amp;</b>, text: "<" })}{partial("sum", [1, 2]) * 2}</div>;
    }`;
  const html = await pageWith({
    "layouts/base.tsx": base,
    "layouts/partials/all.html": "|{{ .page.Kind }}{{ .note }}{{ .text }}|",
    "layouts/partials/sum.html": "{{ return math.Sum . }}",
  });
  assert.equal(html, "<div>go <p>hooked</p><hr>A|home<b>&amp;</b>&lt;|6</div>");
});

Deno.test("a TSX partial gets the page and its context, and can wrap the Go one that it replaces", async () => {
  const html = await pageWith({
    "layouts/single.html":
      '{{ partialCached "foot" (dict "of" .Parent "html" (safeHTML "<br>") "file" .File) }}',
    "layouts/_partials/foot.tsx": `import { useGossamer } from "gossamer";
      export default ({ page, context: { of, html, file } }) =>
        <p>{page.title} {of.kind} {html} {file?.Path} {useGossamer().partial("foot.html", of)}</p>;`,
    "layouts/baseof.html": '{{ block "main" . }}{{ end }}',
  });
  assert.equal(html, "<p>A home <br> a.md <hr>Site</p>");
});

Deno.test("an island in a TSX partial or shortcode is loaded by the Go page that shows it", async () => {
  using site = goSite({
    ...FILES,
    "content/a.md": "{{< like >}}",
    "layouts/baseof.html": '<html><head></head><body>{{ block "main" . }}{{ end }}</body></html>',
    "layouts/Like.island.tsx": "export default () => <button>Like</button>;",
    "layouts/shortcodes/like.tsx": 'import Like from "../Like.island.tsx";\nexport default () => <Like />;',
  });
  await site.build();
  assert.match(site.read("a/index.html"), /<script type="module".*<\/head>.*<gossamer-island/s);
  assert.doesNotMatch(site.read("posts/b/index.html"), /<script/);
});

Deno.test("a site's components and plugins come before hooks", async () => {
  const html = await pageWith({
    "content/a.md": "[x](https://example.com/)\n\n```shout\nhey\n```",
    "layouts/components/Link.tsx": "export default ({ children }) => <u>{children}</u>;",
    "layouts/_markup/render-codeblock.html": "hooked",
    "gossamer.plugins.tsx": `export default [{
      name: "own",
      fences: { shout: ({ text }) => <b>{text.trim()}!</b> },
      html: (html) => html + "end",
    }];`,
  });
  assert.equal(html, "<main>go <p><u>x</u></p><b>hey!</b></main><hr>end");
});
