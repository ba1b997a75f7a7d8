/** Writes the sites that the benchmarks build. The same arguments give the same bytes. */
import { dirname, join } from "node:path";
import { loadSharp } from "../../lib/render/pictures/sharp.ts";

const WORDS =
  ("oar keel mast tide reef buoy chart cove dock ferry gale hull inlet jetty knot lagoon mooring pier quay " +
    "rudder sail and the of to a in at by for with on over under near").split(" ");

export function write(root, path, text) {
  Deno.mkdirSync(dirname(join(root, path)), { recursive: true });
  Deno.writeTextFileSync(join(root, path), text);
}

function writer() {
  let state = 7;
  const below = (limit) => (state = Math.imul(state, 1664525) + 1013904223 >>> 0, (state >>> 8) % limit);
  const repeat = (count, make, between) =>
    Array.from({ length: count }, (_, index) => make(index)).join(between);
  const words = (count) => repeat(count, () => WORDS[below(WORDS.length)], " ");
  const marks = [
    () => `**${words(2)}**`,
    () => `_${words(2)}_`,
    () => `\`${words(1)}\``,
    () => `[${words(2)}](https://example.com/)`,
  ];
  const sentence = () => `A ${words(8 + below(8))} ${marks[below(8)]?.() ?? words(1)} ${words(1)}.`;
  const paragraph = () => repeat(4, sentence, " ");
  const part = () => `## ${words(3)}\n\n${paragraph()}\n\n${paragraph()}`;
  const list = () => repeat(5, () => `- ${sentence()}`, "\n");
  const table = () =>
    `| One | Two | Three |\n|-|-|-|\n${repeat(4, () => `| ${words(1)} | ${words(1)} | ${words(2)} |`, "\n")}`;
  const code = () =>
    `\`\`\`js\n${
      repeat(10, (line) => `let n${line} = sail("${words(1)}", ${below(999)}); // ${words(3)}`, "\n")
    }\n\`\`\``;
  return {
    words,
    paragraph,
    body: () => [paragraph(), part(), list(), part(), table(), part()].join("\n\n"),
    code,
  };
}

export const pagePath = (number) => `content/s${number % 10}/t${Math.floor(number / 10) % 10}/p${number}.md`;

const ROWS = "data/rows.json";

const GO_SHORTCODES = {
  aside: '<aside class="{{ .Get "kind" | default "note" }}">{{ .Inner | markdownify }}</aside>',
  berth: '{{ $n := .Get 0 }}<b class="{{ cond (modBool $n 2) "even" "odd" }}">{{ printf "%04d" $n }}</b>',
  crew: '<ul>{{ range split (.Get "names") "," }}<li>{{ trim . " " | upper }}</li>{{ end }}</ul>',
  harbour: '<a href="https://example.com/{{ .Get 0 | urlize }}">{{ .Get 0 }}</a>',
  signed: "<small>{{ .Page.Title }}{{ with .Site.Title }}, {{ . }}{{ end }}</small>",
};

/** One call of each Go shortcode. No two pages have the same arguments. */
const callsOn = (number) => `
Moor at {{< berth ${number} >}} in {{< harbour "Port ${number}" >}}. {{< signed >}}

{{< crew names="Ann, Bo, Hand ${number}" >}}

{{< aside kind="tip" >}}Mind **buoy ${number}**.{{< /aside >}}
`;

/** Pages of about 2.7 kB in a hundred sections. With `isFromData` they are the rows of one file. */
export function writePages(root, pages, { hasCode = false, hasCalls = false, isFromData = false } = {}) {
  const { words, paragraph, body, code } = writer(), sections = new Set(["content"]), rows = [];
  for (let number = 0; number < pages; number++) {
    const path = pagePath(number);
    sections.add(dirname(path)).add(dirname(dirname(path)));
    const title = `${words(3)} ${number}`,
      date = `2024-0${1 + number % 9}-1${number % 10}`,
      weight = number + 1;
    const markdown = `${body()}\n${hasCode ? `\n${code()}\n` : ""}${hasCalls ? callsOn(number) : ""}`;
    if (isFromData) {
      rows.push({ path: path.slice("content/".length), frontMatter: { title, date, weight }, markdown });
    } else write(root, path, `---\ntitle: ${title}\ndate: ${date}\nweight: ${weight}\n---\n\n${markdown}`);
  }
  for (const [name, text] of hasCalls ? Object.entries(GO_SHORTCODES) : []) {
    write(root, `layouts/shortcodes/${name}.html`, text);
  }
  if (isFromData) {
    write(root, ROWS, JSON.stringify(rows));
    write(root, "content/_content.ts", "export default ({ data }) => data.rows;");
  }
  for (const folder of sections) {
    write(root, `${folder}/_index.md`, `---\ntitle: ${words(2)}\n---\n\n${paragraph()}\n`);
  }
}

/** What Gossamer's theme has too: the reader's branch, breadcrumbs, contents, link previews and the next page. */
const HUGO_THEME = {
  "_default/baseof.html": `<!doctype html><html lang="en"><title>{{ .Title }}</title>
{{ template "_internal/opengraph.html" . }}
<aside>{{ partialCached "side.html" .CurrentSection .CurrentSection.RelPermalink }}</aside>
<ol>{{ range .Ancestors.Reverse }}{{ partial "line.html" . }}{{ end }}</ol>{{ .TableOfContents }}
<main data-pagefind-body><h1>{{ .Title }}</h1>{{ .Content }}</main><ul>{{ block "end" . }}{{ end }}</ul></html>`,
  "_default/single.html":
    '{{ define "end" }}{{ with .NextInSection }}{{ partial "line.html" . }}{{ end }}{{ end }}',
  "_default/list.html": '{{ define "end" }}{{ range .Pages }}{{ partial "line.html" . }}{{ end }}{{ end }}',
  "_default/_markup/render-image.html":
    `{{ $file := .Page.Resources.Get .Destination }}<img alt="{{ .Text }}" srcset="
{{- range $width := slice 480 960 1600 }}{{ ($file.Resize (print $width "x webp q80")).RelPermalink }} {{ $width }}w,{{ end }}">`,
  "partials/side.html": `{{ with .Parent }}{{ partial "side.html" . }}{{ end }}
<ul>{{ range first 40 .Pages }}{{ partial "line.html" . }}{{ end }}</ul>`,
  "partials/line.html": '<li><a href="{{ .RelPermalink }}">{{ .LinkTitle }}</a></li>',
};

/** Unless the site `isThemed`, Gossamer, Hugo and Eleventy each get a layout that writes only title and content. */
export function writeSite(root, pages, { isThemed = false, hasSearch = true, ...traits } = {}) {
  writePages(root, pages, traits);
  const configuration = 'baseURL = "https://example.org/"\ntitle = "Benchmark"\n';
  if (isThemed) {
    for (const [path, text] of Object.entries(HUGO_THEME)) write(root, `layouts/${path}`, text);
    if (!hasSearch) write(root, "gossamer.toml", "search = false\n");
    return write(root, "hugo.toml", configuration);
  }

  write(root, "hugo.toml", `${configuration}disableKinds = ["taxonomy", "term", "RSS", "sitemap"]\n`);
  const frame = (title) => `<!doctype html><title>${title}</title><h1>${title}</h1>`;
  write(root, "template/template-md.txt", `@header\n${frame("@T")}\n`);
  for (const name of ["single", "list"]) {
    write(root, `layouts/_default/${name}.html`, `${frame("{{ .Title }}")}{{ .Content }}`);
  }
  write(root, "eleventy/page.njk", `${frame("{{ title }}")}{{ content | safe }}`);
  write(
    root,
    "eleventy.config.mjs",
    `export default (eleventy) => {
    eleventy.addGlobalData("layout", "page.njk");
    return { markdownTemplateEngine: false, dir: { input: "content", includes: "../eleventy", output: "public" } };
  };`,
  );
}

/** Adds pages that each show a photograph of twelve million pixels. */
export async function writeAlbum(root, pages) {
  const sharp = await loadSharp();
  for (let day = 0; day < pages; day++) {
    // Coarse grain, enlarged, compresses about as a photograph does.
    const grain = Uint8Array.from(
      { length: 400 * 300 * 3 },
      (_, at) => Math.imul(at + day, at * 2654435761 + 97) >>> 25,
    );
    write(root, `content/day${day}/index.md`, `---\ntitle: Day ${day}\n---\n![The view](view.jpg)\n`);
    await sharp(grain, { raw: { width: 400, height: 300, channels: 3 } }).resize(4000).jpeg({ quality: 90 })
      .toFile(join(root, `content/day${day}/view.jpg`));
  }
}

/** Adds a word to the text of the first page of a site that `isFromData`. */
export function editRow(root, word) {
  const rows = JSON.parse(Deno.readTextFileSync(join(root, ROWS)));
  rows[0].markdown += `\n${word}\n`;
  write(root, ROWS, JSON.stringify(rows));
}

/** A club's site of eight pages, as a Winged Spider project. */
export function writeClub(root) {
  const { body } = writer();
  for (
    const name of [
      "Home",
      "News",
      "Boats",
      "Rules",
      "Races/Races",
      "Races/Spring",
      "Races/Summer",
      "Races/Autumn",
    ]
  ) {
    write(root, `input/${name}.md`, body());
  }
  write(root, "template/template-md.txt", '@header\n<title>@S</title>\n@M\n<a href="@1">@2</a>\n<b>@2</b>\n');
}
