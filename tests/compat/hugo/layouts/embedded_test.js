import assert from "node:assert/strict";
import { goSite, shown } from "../../../support/go_layouts.js";
import { select } from "../../../support/html.js";
import { page } from "../../../support/site.js";

const POST = page('title: A "1"\ndate: 2024-01-01\ntags: [x]\nimages: [/i.png]', "Some *text*.");
const metaOf = (html) =>
  [...html.matchAll(/<meta \w+="(.*?)" content="(.*?)">/g)].map(([, name, value]) => `${name}=${value}`);

Deno.test("Open Graph, Twitter's cards and schema.org describe a page, under the old and the new names", async () => {
  const names = ["opengraph", "twitter_cards", "schema"];
  const settings = 'languageCode = "en-GB"\nparams.social.twitter = "me"';
  const [old, current] = await Promise.all(
    [(name) => `{{ template "_internal/${name}.html" . }}`, (name) => `{{ partial "${name}.html" . }}`]
      .map((call) => shown(names.map(call).join(""), POST, {}, settings)),
  );
  assert.equal(old, current);
  assert.deepEqual(metaOf(current), [
    "og:url=https://example.org/a/",
    "og:site_name=Site",
    "og:title=A &#34;1&#34;",
    "og:description=Some text.",
    "og:locale=en_GB",
    "og:type=article",
    "article:published_time=2024-01-01T00:00:00+00:00",
    "article:modified_time=2024-01-01T00:00:00+00:00",
    "article:tag=X",
    "og:image=https://example.org/i.png",
    "twitter:card=summary_large_image",
    "twitter:image=https://example.org/i.png",
    "twitter:title=A &#34;1&#34;",
    "twitter:description=Some text.",
    "twitter:site=@me",
    "name=A &#34;1&#34;",
    "description=Some text.",
    "datePublished=2024-01-01T00:00:00+00:00",
    "dateModified=2024-01-01T00:00:00+00:00",
    "wordCount=2",
    "image=https://example.org/i.png",
    "keywords=X",
  ]);
});

Deno.test("a site's partial replaces an embedded one, and can still call it", async () => {
  const files = { "layouts/_partials/schema.html": 'own {{ template "_internal/schema.html" . }}' };
  assert.match(await shown('{{ partial "schema.html" . }}', POST, files), /^own <meta itemprop="name"/);
});

Deno.test("analytics and comments need their settings, and obey `privacy`", async () => {
  const layout = '{{ partial "google_analytics.html" . }}{{ template "_internal/disqus.html" . }}';
  const services = 'services.googleAnalytics.id = "G-1"\nservices.disqus.shortname = "club"\n';
  assert.equal(await shown(layout, POST), "");
  assert.match(
    await shown(layout, POST, {}, services),
    /gtag\/js\?id=G-1.*gtag\("config", "G-1"\).*"club" \+ ".disqus.com/s,
  );
  const privacy = "privacy.googleAnalytics.disable = true\nprivacy.disqus.disable = true";
  assert.equal(await shown(layout, POST, {}, services + privacy), "");
});

Deno.test("the pagination shows five parts around the current one, or three when it is terse", async () => {
  using site = goSite({
    ...Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map((at) => [`content/p${at}.md`, page(`title: P${at}`)])),
    "layouts/home.html":
      '{{ partial "pagination.html" . }}{{ partial "pagination.html" (dict "page" . "format" "terse") }}',
  }, "pagination.pagerSize = 1");
  await site.build();
  const items = (path, format) =>
    select(site.read(path), `.pagination-${format} li`).map(({ text }) => text.trim()).join(" ");
  assert.equal(items("index.html", "default"), "«« « 1 2 3 4 5 » »»");
  assert.equal(items("index.html", "terse"), "1 2 3 » »»");
  assert.equal(items("page/6/index.html", "default"), "«« « 3 4 5 6 7 » »»");
  assert.equal(items("page/7/index.html", "terse"), "«« « 5 6 7");
  assert.deepEqual(
    site.texts("page/6/index.html", ".pagination-default .active").map((text) => text.trim()),
    ["6"],
  );
});
