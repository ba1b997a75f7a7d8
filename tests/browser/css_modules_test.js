import { designedSite } from "../support/assets.js";
import { browserTest, serveFolder } from "../support/browser.js";
import { preview } from "../support/preview.js";

const island = (id) =>
  `import { useState } from "preact/hooks";
  import styles from "./${id}.module.css";
  export default function Switch() {
    const [isOn, set] = useState(false);
    return <button id="${id}" class={isOn ? styles.on : styles.off} onClick={() => set(true)}>Light</button>;
  }`;
const FILES = {
  "layouts/Both.island.tsx": island("both"),
  "layouts/both.module.css": ".off { order: 1 } .on { order: 2 }",
  "layouts/Only.island.tsx": island("only"),
  "layouts/only.module.css": ".off { order: 3 } .on { order: 4 }",
  "layouts/single.tsx": `import Both from "./Both.island.tsx";\nimport Only from "./Only.island.tsx";
    export default () => <><Both /><Only client:only /></>;`,
};
const hasOrder = (tab, id, order) =>
  tab.waitForFunction(`document.getElementById("${id}") && getComputedStyle(${id}).order === "${order}"`);

browserTest("CSS modules in a browser", async ({ open, step }) => {
  await step("an island has the stylesheet's classes, in the page and afterwards", async () => {
    using site = designedSite("", FILES);
    await site.build();
    await using server = serveFolder(site.path("public"), "/shop/");
    await using tab = await open(`${server.url}a/`);
    await tab.waitForLoadState("networkidle");
    for (const [id, off, on] of [["both", 1, 2], ["only", 3, 4]]) {
      await hasOrder(tab, id, off);
      await tab.click(`#${id}`);
      await hasOrder(tab, id, on);
    }
  });

  await step("a preview takes a changed rule without a reload", async () => {
    using site = designedSite("", FILES);
    await using running = await preview(site);
    await using tab = await open(`${running.url}a/`);
    await hasOrder(tab, "only", 3);
    await tab.click("#only");
    await hasOrder(tab, "only", 4);
    site.write({ "layouts/only.module.css": ".off { order: 3 } .on { order: 5 }" });
    await hasOrder(tab, "only", 5);
  });
});
