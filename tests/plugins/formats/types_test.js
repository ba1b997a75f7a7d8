import assert from "node:assert/strict";
import { command } from "../../support/command.js";
import { BASE_URL, page, run, TestSite } from "../../support/site.js";

const layout = (markup) =>
  `import type { LayoutProps } from "gossamer";\nexport default ({ page }: LayoutProps) => ${markup};`;

const RSS = `<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom"><channel>
  <title>{page.title}</title><link>{page.permalink}</link>
  <atom:link href={page.permalink} rel="self" type="application/rss+xml" />
  <image><url>{page.permalink}</url></image>
  {page.pages.map((each) => <item>
    <link>{each.permalink}</link><guid isPermaLink="true">{each.permalink}</guid><pubDate>Today</pubDate>
    <source url={page.permalink}>Site</source><content:encoded>{each.html}</content:encoded>
  </item>)}
</channel></rss>`;
const ATOM = `<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="en">
  <title type="text">{page.title}</title><link rel="enclosure" href={page.permalink} length={1} />
  <entry><id>a</id><author><name>Site</name></author><summary type="html">{page.html}</summary></entry>
</feed>`;

Deno.test("a feed's XML passes deno check and is written as typed, and a mistake in a tag does not pass", async () => {
  using site = new TestSite({
    "gossamer.toml": BASE_URL,
    "content/a.md": page("title: A"),
    "layouts/home.rss.tsx": layout(RSS),
    "layouts/list.rss.tsx": layout(ATOM),
    "slip.tsx": layout("<chanel>{page.title}</chanel>"),
  });
  await command(["init"], site);
  const { stderr } = await run(Deno.execPath(), ["check", "."], { cwd: site.root });
  assert.deepEqual([...new Set(stderr.match(/(?<=at file:.*\/site\/)[^:]+/g))], ["slip.tsx"], stderr);
  await site.build();
  assert.match(
    site.read("index.xml"),
    /<item><link>https:\/\/example\.org\/a\/<\/link><guid isPermaLink="true">/,
  );
});
