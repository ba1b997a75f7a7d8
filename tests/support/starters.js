import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { STARTERS } from "../../templates/starters.ts";
import { run } from "./site.js";

/** Wraps a built-in, with a hook of Gossamer's and one of Preact's. */
const OVERRIDE = `import { Panel, type PanelProps, useGossamer } from "gossamer";
import { useMemo } from "preact/hooks";

export default function Marked(props: PanelProps) {
  const { site } = useGossamer();
  const mark = useMemo(() => site.language.code, []);
  return <div data-hooked={mark}><Panel {...props} /></div>;
}
`;
const PAGES = {
  docs: "public/index.html",
  blog: "public/2025/a-walk/index.html",
  classic: "output/index.html",
  product: "public/panel/index.html",
};
/** With these the product starter uses each package that a design may need. */
const DESIGN = {
  "product/content/panel.md": "##(panel)Panel\nText.",
  "product/content/all.page.tsx": `import type { LayoutProps } from "gossamer";
    export default ({ site }: LayoutProps) => <p class="pt-8">
      {site.data.word}<link rel="stylesheet" href="/a.scss" /><link rel="stylesheet" href="/b.css" />
      <script type="module" src="/c.ts" />
    </p>;`,
  "product/data/word.ts": 'export default () => Promise.resolve("fetched");',
  "product/assets/a.scss": "$top: 1px + 2px;\np { top: $top }",
  "product/assets/b.css": '@import "tailwindcss";',
  "product/assets/c.ts": 'import { lookup } from "npm:mrmime@2.0.1";\nconsole.log(lookup("a.png"));',
};

/** Gives what a program printed, having made sure that it succeeded. */
export async function succeed(program, args, options) {
  const { code, stdout, said } = await run(program, args, options);
  assert.equal(code, 0, said);
  return stdout;
}

/**
 * Starts each starter in a folder of `home`, adds the override, builds it strictly and checks its types.
 *
 * @param gossamer The program and first arguments that stand for the command.
 */
export async function tryStarters(test, home, [program, ...args], env) {
  for (const starter of Object.keys(STARTERS)) {
    await test.step(`the ${starter} starter builds strictly, with hooks`, async () => {
      await succeed(program, [...args, "init", starter, "--starter", starter], { cwd: home.root, env });
      home.write({
        [`${starter}/layouts/components/Panel.tsx`]: OVERRIDE,
        ...starter === "product" && DESIGN,
      });
      const inSite = { cwd: home.path(starter), env };
      await succeed(Deno.execPath(), ["task", "build", "--strict"], inSite);
      assert.match(Deno.readTextFileSync(home.path(`${starter}/${PAGES[starter]}`)), /data-hooked="en"/);
    });
  }
  await test.step("styles, scripts and islands are compiled, and pages minified", async () => {
    await succeed(Deno.execPath(), ["task", "build", "--strict", "--minify"], {
      cwd: home.path("product"),
      env,
    });
    const read = (path) => Deno.readTextFileSync(home.path(`product/public/${path}`));
    assert.match(read("all/index.html"), /^<!doctype html><html.*"pt-8">fetched/);
    assert.match(read("a.css"), /top:3px/);
    assert.match(read("b.css"), /\.pt-8\{/);
    assert.match(read("c.js"), /image\/png/);
    assert.match(
      read(/src="?\/([^?]+Timer[^?]+\.js)/.exec(read("teas/assam/index.html"))[1]),
      /Start steeping/,
    );
  });
  // Each run checks all of Gossamer too, so the starters share one.
  await test.step("the starters pass deno check", async () => {
    const [first, ...others] = Object.keys(STARTERS);
    const configurationOf = (starter) => Deno.readTextFileSync(home.path(`${starter}/deno.json`));
    for (const other of others) {
      assert.equal(configurationOf(other), configurationOf(first));
      const filter = (path) => !/(deno\.(json|lock)|public|output|\.gossamer)$/.test(path);
      cpSync(home.path(other), home.path(`${first}/${other}`), { recursive: true, filter });
    }
    await succeed(Deno.execPath(), ["check", "--allow-import=127.0.0.1", "."], {
      cwd: home.path(first),
      env,
    });
  });
}
