import assert from "node:assert/strict";
import { COUNTER, designedSite } from "../support/assets.js";
import { browserTest, serveFolder } from "../support/browser.js";
import { CLI, page, run, TestSite } from "../support/site.js";

/** Builds a site with these files, and opens its page. */
async function visit(open, files, use) {
  using site = designedSite("", files);
  // In a process of its own, since Deno would add what the site imports to the repository's lockfile.
  const args = ["run", "-A", "--no-lock", CLI, "build", "--strict"];
  const { code, said } = await run(Deno.execPath(), args, { cwd: site.root });
  assert.equal(code, 0, said);
  await using server = serveFolder(site.path("public"), "/shop/");
  await using tab = await open(`${server.url}a/`);
  await use(tab, server.requests);
}
/** Tells the test that the island has started. */
const STARTED = "useEffect(() => document.body.classList.add(props.name), []);";
const island = (jsx, code = "") =>
  `import { useEffect, useId, useState } from "preact/hooks";
  export default (props) => { ${code} ${STARTED} return ${jsx}; };`;
const started = (tab, name) => tab.waitForSelector(`body.${name}`, { state: "attached" });

browserTest("when islands start", async ({ open, step }) => {
  await step("one that waits to be seen is not even fetched before", () =>
    visit(open, {
      "layouts/Soon.island.tsx": island("<p>Soon</p>"),
      "layouts/Far.island.tsx": island("<p>Far</p>"),
      "layouts/Wide.island.tsx": `const { innerWidth } = window;\n${
        island("<b>{innerWidth}{props.children}</b>")
      }`,
      "layouts/single.tsx": `import Soon from "./Soon.island.tsx"; import Far from "./Far.island.tsx";
        import Wide from "./Wide.island.tsx";
        export default () => <><Soon client:idle name="soon" /><div style="height:300vh" />
          <Far client:visible name="far" /><Wide client:only client:visible name="wide"><i>px</i></Wide><hr /></>;`,
    }, async (tab, requests) => {
      await started(tab, "soon");
      assert.deepEqual(requests.filter((path) => /Far|Wide/.test(path)), []);
      await tab.locator("hr").scrollIntoViewIfNeeded();
      await started(tab, "far.wide");
      assert.equal(await tab.innerText("b"), "1400px");
      assert.equal(
        await tab.evaluate('getComputedStyle(document.querySelector("b").parentNode).display'),
        "contents",
      );
    }));

  await step("useId gives what it gave in the build, and keys answer as they did there", () =>
    visit(open, {
      "content/a.md": page("slot: { roomName: East }"),
      "layouts/Fold.island.tsx": island(
        "<div><label for={id} onClick={() => set(true)}>More</label>{isOpen && <b id={id}>{props.slot.roomName}{props.slot.roomname}</b>}{props.children}</div>",
        "const id = useId(), [isOpen, set] = useState(false);",
      ),
      "layouts/single.tsx": `import Fold from "./Fold.island.tsx";
        export default ({ page: { params: { slot } } }) =>
          <><Fold name="a" slot={slot}><Fold name="b" slot={slot} /></Fold><Fold name="c" slot={slot} /></>;`,
    }, async (tab) => {
      await started(tab, "a.b.c");
      for (const label of await tab.locator("label").all()) await label.click();
      await tab.locator("b").nth(2).waitFor();
      const all = (tag, name) =>
        tab.locator(tag).evaluateAll((found, name) => found.map((each) => each[name]), name);
      assert.deepEqual(await all("b", "id"), await all("label", "htmlFor"));
      assert.equal(new Set(await all("b", "id")).size, 3);
      assert.deepEqual(await all("b", "textContent"), Array(3).fill("EastEast"));
    }));
});

browserTest("where islands come from", async ({ open, step }) => {
  await step("a URL, by way of a mod.ts, and an installed package", async () => {
    using kit = new TestSite({
      "mod.ts": 'export { default as Like } from "./parts/Like.island.tsx";',
      "parts/Like.island.tsx": `import { STEP } from "../step.ts";\n${COUNTER.replace("+ 1", "+ STEP")}`,
      "step.ts": "export const STEP: number = 5;",
    });
    await using host = serveFolder(kit.root);
    await visit(open, {
      "node_modules/kit/package.json": '{ "main": "main.js" }',
      "node_modules/kit/main.js": 'export { default as Star } from "./Star.island.jsx";',
      "node_modules/kit/Star.island.jsx": COUNTER,
      "layouts/single.tsx": `import { Like } from "${host.url}mod.ts"; import { Star } from "kit";
        export default () => <><Like label="Likes" start={1} /><Star label="Stars" start={1} /></>;`,
    }, async (tab) => {
      await tab.waitForLoadState("networkidle");
      for (const [before, after] of [["Likes 1", "Likes 6"], ["Stars 1", "Stars 2"]]) {
        await tab.getByText(before).click();
        await tab.getByText(after).waitFor();
      }
    });
  });

  await step("React's packages", () =>
    visit(open, {
      "layouts/Ask.island.tsx": `import { useEffect, useState } from "react";
        import * as Dialog from "npm:@radix-ui/react-dialog@1.3.6";
        export default function Ask(props) {
          const [name, setName] = useState("");
          ${STARTED}
          return <Dialog.Root><Dialog.Trigger asChild><button className="ask">Ask</button></Dialog.Trigger>
            <Dialog.Portal><Dialog.Content aria-describedby={undefined}><Dialog.Title>Hello {name}</Dialog.Title>
              <input onChange={(event) => setName(event.target.value)} /></Dialog.Content></Dialog.Portal></Dialog.Root>;
        }`,
      "layouts/single.tsx": 'import Ask from "./Ask.island.tsx";\nexport default () => <Ask name="ask" />;',
    }, async (tab) => {
      await started(tab, "ask");
      await tab.click("button.ask[aria-haspopup=dialog]");
      await tab.locator("[role=dialog] input").pressSequentially("Ada");
      await tab.getByText("Hello Ada").waitFor();
    }));
});
