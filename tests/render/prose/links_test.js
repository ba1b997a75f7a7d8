import assert from "node:assert/strict";
import { page, TestSite } from "../../support/site.js";

const LANGUAGES = "[languages.en]\nweight = 1\n[languages.de]\nweight = 2\n";

/** The links that `body` makes in /guide/start/, in a site below /sub/ that has nothing to report. */
async function linksOf(body, { config = "", language = "" } = {}) {
  using site = new TestSite({
    "gossamer.toml": `baseURL = "https://example.org/sub/"\n${config}\n${LANGUAGES}`,
    [`content/guide/start/index${language && `.${language}`}.md`]: page("title: Start", `## Here\n\n${body}`),
    "content/guide/start/data.csv": "a",
    "content/guide/_index.md": page("title: Guide"),
    "content/guide/Next Step.md": page("title: Next\nslug: next", "## Über"),
    "content/guide/Next Step.de.md": page("title: Weiter\nslug: weiter"),
    "content/about.md": page("title: About"),
    "assets/files/a.pdf": "a",
    "assets/files/unused.pdf": "a",
    "static/b #1.txt": "b",
  });
  await site.build();
  assert.ok(!site.has("files/unused.pdf"));
  const path = `${language && `${language}/`}guide/start/index.html`;
  return site.select(path, "main a").filter(({ text }) => text === "x").map(({ attributes }) => attributes);
}

async function assertTargets(cases, write, options) {
  const links = await linksOf(Object.keys(cases).map(write).join("\n"), options);
  assert.deepEqual(links.map(({ href }) => href), Object.values(cases));
}

const asLink = (typed) => `[x](${typed})`;

Deno.test("a link finds a page by its file, its logical path or its address", () =>
  assertTargets({
    "<../Next Step.md#über>": "/sub/guide/next/#%C3%BCber",
    "../Next%20Step.md?a=1": "/sub/guide/next/?a=1",
    "../_index.md": "/sub/guide/",
    "/about.md": "/sub/about/",
    "guide/next-step": "/sub/guide/next/",
    "/guide/next/": "/sub/guide/next/",
    "/sub/about/": "/sub/about/",
    "../next/": "/sub/guide/next/",
    "/": "/sub/",
    "#here": "#here",
  }, asLink));

Deno.test("a link finds a resource, an asset and a static file", () =>
  assertTargets({
    "data.csv": "/sub/guide/start/data.csv",
    "files/a.pdf": "/sub/files/a.pdf",
    "/files/a.pdf": "/sub/files/a.pdf",
    "/b%20%231.txt": "/sub/b%20%231.txt",
  }, asLink));

Deno.test("a link stays in its language, unless it names another", () =>
  assertTargets(
    {
      "<../Next Step.md>": "/sub/de/guide/weiter/",
      "<../Next Step.en.md>": "/sub/guide/next/",
      "/guide/next-step?lang=en": "/sub/guide/next/",
      "/about.md": "/sub/about/",
    },
    asLink,
    { language: "de" },
  ));

Deno.test("links in raw HTML move below the subpath, also beside a shortcode", () =>
  assertTargets(
    {
      '<a href="/about/">x</a>': "/sub/about/",
      '<div><a title="{{< param title >}}" href="/about/">x</a></div>': "/sub/about/",
    },
    (html) => html,
  ));

Deno.test("ref is absolute and relref is not, and both find a page by its bare name", () =>
  assertTargets({
    'ref "about"': "https://example.org/sub/about/",
    'relref "Next Step.md#über"': "/sub/guide/next/#%C3%BCber",
    'relref path="/guide/next-step" lang="de"': "/sub/de/guide/weiter/",
    'relref path="/guide" outputFormat="rss"': "/sub/guide/index.xml",
    'ref "#here"': "#here",
  }, (call) => `[x]({{< ${call} >}})`));

Deno.test("externalLinkTarget applies to other hosts, and a query sets target and download", async () => {
  const body = [
    "https://a.org/?target=x",
    "https://example.org/sub/",
    "mailto:a@b.org",
    "/about?target=_top",
    "data.csv?download",
  ];
  assert.deepEqual(
    await linksOf(body.map(asLink).join("\n"), { config: 'params.externalLinkTarget = "_blank"' }),
    [
      { href: "https://a.org/?target=x", target: "_blank", rel: "noopener" },
      { href: "https://example.org/sub/" },
      { href: "mailto:a@b.org" },
      { href: "/sub/about/", target: "_top" },
      { href: "/sub/guide/start/data.csv", download: "" },
    ],
  );
});

Deno.test("a path as it is on disk leads to where that file is published", async () => {
  using site = new TestSite({
    "gossamer.toml": 'baseURL = "https://example.org/club/"',
    "content/news/a.md": [
      "[1](../../static/files/rules.pdf)",
      "[2](static/files/rules.pdf)",
      "[3](/static/files/rules.pdf#page=2)",
      "[4](/content/news/b/index.md)",
      "[5](../../content/news/b/plan.pdf)",
      "[6](b\\plan.pdf)",
      '<a href="..\\..\\static\\files\\rules.pdf">7</a>',
    ].join(" "),
    "content/news/b/index.md": "B.",
    "content/news/b/plan.pdf": "%PDF",
    "static/files/rules.pdf": "%PDF",
  });
  await site.build();
  assert.deepEqual(site.select("news/a/index.html", "article p a").map(({ attributes }) => attributes.href), [
    "/club/files/rules.pdf",
    "/club/files/rules.pdf",
    "/club/files/rules.pdf#page=2",
    "/club/news/b/",
    "/club/news/b/plan.pdf",
    "/club/news/b/plan.pdf",
    "/club/files/rules.pdf",
  ]);
});

Deno.test("a flat site's link with backslashes gets slashes", async () => {
  using site = new TestSite({
    "input/News.md": "[Rules](files\\rules.pdf)",
    "input/files/rules.pdf": "%PDF",
  });
  await site.build();
  assert.match(site.read("news.html"), /href="\/?files\/rules\.pdf"/);
});

Deno.test("an address on the author's own computer is reported", async () => {
  const typed = [
    "![](C:\\Users\\me\\a.jpg)",
    "[a](file:///Users/me/a.pdf)",
    '<img src="d:/a.jpg">',
    '<a href="\\\\nas\\a">a</a>',
  ];
  using site = new TestSite({ "content/a.md": typed.join("\n\n") });
  const { problems } = await site.attempt();
  assert.deepEqual(problems.map((problem) => /a\.md:(\d+).*own computer/.exec(problem)?.[1]), [
    "1",
    "3",
    "5",
    "7",
  ]);
});

Deno.test("a bare name means the file beside the page's address before one at the site's top", async () => {
  using site = new TestSite({
    "gossamer.toml": 'baseURL = "https://example.org/"',
    "content/news/_index.md": page("title: News", "[x](index.xml) [x](a.pdf) [x](b.pdf)"),
    "content/news/one.md": page("title: One"),
    "static/news/a.pdf": "beside",
    "static/a.pdf": "top",
    "static/b.pdf": "top",
  });
  await site.build();
  const links = site.select("news/index.html", "main a").filter(({ text }) => text === "x");
  assert.deepEqual(links.map(({ attributes }) => attributes.href), [
    "/news/index.xml",
    "/news/a.pdf",
    "/b.pdf",
  ]);
});
