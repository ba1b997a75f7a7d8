import assert from "node:assert/strict";
import { layout } from "../../support/layouts.js";
import { page, TestSite } from "../../support/site.js";

const SINGLE = "layouts/single.tsx";
const CASES = {
  "an exception names the layout's line and the page": [
    { [SINGLE]: layout("{page.params.no.such}") },
    /^layouts\/single\.tsx:2:\d+: error: Cannot read .*'such'\), while rendering content\/a\.md$/,
  ],
  "an exception on many pages is reported once": [
    { [SINGLE]: layout("{no}"), "content/b.md": "", "content/c.md": "" },
    /no is not defined, while rendering content\/a\.md and 2 other pages$/,
  ],
  "an exception in an imported file names that file": [
    {
      [SINGLE]: layout("{fail()}", 'import { fail } from "./a b.ts";'),
      "layouts/a b.ts": 'export function fail() {\n  throw new Error("no");\n}',
    },
    /^layouts\/a b\.ts:2:\d+: error: no, while/,
  ],
  "an exception at the top of a file names its line": [
    { [SINGLE]: layout("", '\n\nthrow new Error("early");') },
    /^layouts\/single\.tsx:3:\d+: error: early$/,
  ],
  "a syntax error names its line and column": [
    { [SINGLE]: "export default () =>\n  <p></b>;" },
    /^layouts\/single\.tsx:2:8: error: /,
  ],
  "an import of a missing file names its line": [
    { [SINGLE]: layout("{a}", 'import a from "./gone.ts";') },
    /^layouts\/single\.tsx:1:15: error: Could not resolve "\.\/gone\.ts"$/,
  ],
  "an import that Gossamer lacks is named as it was typed": [
    { [SINGLE]: layout("{Lnik}", 'import { Lnik } from "gossamer";') },
    /^layouts\/single\.tsx:1:\d+: error: .* 'gossamer' does not provide an export named 'Lnik'$/,
  ],
  "a bare name that the site does not declare is not fetched": [
    { [SINGLE]: layout("{a}", 'import a from "smol-toml";') },
    /^layouts\/single\.tsx:1:15: error: the package "smol-toml" is not installed\n.*npm:smol-toml[@]VERSION/,
  ],
  "a layout without a default export is an error": [
    { [SINGLE]: "export const Single = () => <p />;" },
    /^layouts\/single\.tsx:1: error: the file has no default export/,
  ],
  "an asynchronous shortcode is an error, and not an empty place": [
    { "layouts/shortcodes/late.tsx": "export default async () => <p />;", "content/b.md": "{{< late >}}" },
    /^layouts\/shortcodes\/late\.tsx:1: error: a component cannot be asynchronous/,
  ],
  "a misspelt component gets a warning with the right name": [
    {
      "layouts/components/Heeder.tsx": "export default () => null;",
      "layouts/components/Footer.tsx": 'export { default } from "./Foot.tsx";',
      "layouts/components/Foot.tsx": "export default () => null;",
    },
    /^layouts\/components\/Heeder\.tsx: warning: .*\n {2}hint: did you mean "Header"\?$/,
  ],
  "Hugo's name for the home page's layout gets a warning with ours": [
    { "layouts/index.tsx": layout("") },
    /^layouts\/index\.tsx: warning: .*\n.*home\.tsx$/,
  ],
  "the hook says so when it is called too late": [
    { [SINGLE]: layout("{page.html}{useGossamer().format}", 'import { useGossamer } from "gossamer";') },
    /^layouts\/single\.tsx:2:\d+: error: call useGossamer\(\) at the top of a component/,
  ],
  "a layout cannot change a page's parameters": [
    { [SINGLE]: layout("{page.params.list.push(3)}") },
    /^layouts\/single\.tsx:2:\d+: error: "2" is read-only; copy/,
  ],
  "a layout cannot change a page's date": [
    { [SINGLE]: layout("{page.date.setMonth(5)}") },
    /^layouts\/single\.tsx:2:\d+: error: a page's dates are read-only/,
  ],
  "a column counts characters, not bytes": [
    { [SINGLE]: 'const s = "日本語"; let = = 1;' },
    /^layouts\/single\.tsx:1:24: error: /,
  ],
  "a layout cannot sort a list in place": [
    { [SINGLE]: layout("{site.pages.reverse().length}"), "content/b.md": "" },
    /^layouts\/single\.tsx:2:\d+: error: .*read only/,
  ],
  "formatDate says what it was given instead of a date": [
    { [SINGLE]: layout('{site.formatDate("soon")}') },
    /^layouts\/single\.tsx:2:\d+: error: formatDate needs a date, not "soon"/,
  ],
};

for (const [behaviour, [files, expected]] of Object.entries(CASES)) {
  Deno.test(behaviour, async () => {
    using site = new TestSite({ "content/a.md": page("date: 2024-01-01\nlist: [1, 2]"), ...files });
    const { problems } = await site.attempt();
    assert.equal(problems.length, 1, problems.join("\n"));
    assert.match(problems[0], expected);
  });
}
