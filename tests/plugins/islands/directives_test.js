import assert from "node:assert/strict";
import { clientOnlyExports } from "../../../lib/plugins/islands/client_only.ts";
import { COUNTER, designedSite } from "../../support/assets.js";

const siteWith = (jsx, files) =>
  designedSite("", {
    "layouts/Counter.island.tsx": COUNTER,
    "layouts/single.tsx": `import Counter from "./Counter.island.tsx";\nexport default () => ${jsx};`,
    ...files,
  });
const problemsOf = async (site) => (await site.attempt()).problems.join("\n");

Deno.test("a lazy island is in the page, but neither its script nor its directive is", async () => {
  using site = siteWith('<Counter client:visible client:idle={false} start={1} label="Cups" />');
  await site.build();
  assert.deepEqual(site.texts("a/index.html", "button"), ["Cups 1"]);
  assert.deepEqual(site.select("a/index.html", "script[src*=Counter]"), []);
  assert.ok(site.files().some((path) => path.includes("islands/Counter")));
  assert.doesNotMatch(site.read("a/index.html"), /client:/);
});

Deno.test("an island that nothing imports gets a note", async () => {
  using site = siteWith("<Counter client:only />", { "layouts/Spare.island.tsx": COUNTER });
  const { diagnostics } = await site.build();
  assert.deepEqual(diagnostics.map(({ file }) => file), ["layouts/Spare.island.tsx"]);
});

Deno.test("a directive that cannot work is reported at its tag", async () => {
  const cases = {
    "<Counter client:visble />":
      /single\.tsx:2:22: error: client:visble is not a directive[^]*client:visible/,
    "<p client:idle />": /single\.tsx:2:22: error: client:idle works only on an island/,
    "((Plain) => <Plain client:only />)(() => null)": /single\.tsx:2:34: error: client:only works only on an/,
  };
  for (const [jsx, expected] of Object.entries(cases)) {
    using site = siteWith(jsx);
    assert.match(await problemsOf(site), expected);
  }
  using nested = siteWith("<Counter />", {
    "layouts/Inner.island.tsx": "export default () => <b />;",
    "layouts/Counter.island.tsx":
      'import Inner from "./Inner.island.tsx";\nexport default () => <Inner client:idle />;',
  });
  assert.match(
    await problemsOf(nested),
    /Counter\.island\.tsx:2:22: warning: client:idle does not work within/,
  );
});

Deno.test("client:only runs neither an island nor its imports, and an edit of those reaches its script", async () => {
  const files = {
    "layouts/Counter.island.tsx": 'import { word } from "./word.ts";\nexport default () => <b>{word}</b>;',
    "layouts/word.ts": 'export const word = window.name + "one";',
  };
  using site = siteWith("<Counter client:only />", files);
  const script = () => site.read(site.files().find((path) => path.includes("islands/Counter")));
  await site.build();
  assert.deepEqual(site.texts("a/index.html", "gossamer-island"), [""]);
  const before = site.read("a/index.html");
  site.write({ "layouts/word.ts": 'export const word = window.name + "two";' });
  await site.build();
  assert.match(script(), /two/);
  assert.notEqual(site.read("a/index.html"), before);

  using without = siteWith("<Counter />", files);
  assert.match(
    await problemsOf(without),
    /^layouts\/word\.ts:1:\d+: error: window is not defined[^]*client:only/,
  );
});

Deno.test("an island stays out of the build only if each of its tags says client:only", () => {
  const cases = [
    ["A", "<A client:only />", ["default"]],
    ["A", `<A on={() => a > b} text=">" client:only="react">it's</A>`, ["default"]],
    ["A, { B as C, type D }", "The A: <A client:only /> <C\nclient:only/> <AB />", ["default", "B"]],
    ["A", "<A client:only /><A />", []],
    ["A, { B }", "<A client:only /><B />", []],
    ["A", "<A client:only={isLate} />", []],
    ["A", '<A title=" client:only" slot={<B client:only />} />', []],
    ["A", "A()", []],
  ];
  for (const [clause, rest, expected] of cases) {
    const text = `import ${clause} from "./A.island.tsx";\n${rest}`;
    assert.deepEqual(clientOnlyExports(text, "./A.island.tsx"), expected, rest);
  }
});

Deno.test("a context from outside an island gets a warning, and one from within it none", async () => {
  const files = (jsx) => ({
    "layouts/day.ts": 'import { createContext } from "preact";\nexport const Day = createContext("none");',
    "layouts/Counter.island.tsx": `import { useContext } from "preact/hooks";
      import { Day } from "./day.ts";
      const Today = () => <b>{useContext(Day)}</b>;
      export default () => ${jsx};`,
    "layouts/single.tsx": `import Counter from "./Counter.island.tsx"; import { Day } from "./day.ts";
      export default () => <Day.Provider value="Monday"><Counter /></Day.Provider>;`,
  });
  using outside = designedSite("", files("<Today />"));
  assert.match(
    await problemsOf(outside),
    /^layouts\/single\.tsx:2:\d+: warning: the island .* reads a context/,
  );
  using within = designedSite("", files('<Day.Provider value="Friday"><Today /></Day.Provider>'));
  await within.build();
  assert.deepEqual(within.texts("a/index.html", "b"), ["Friday"]);
});
