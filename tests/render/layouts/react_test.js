import assert from "node:assert/strict";
import { designedSite } from "../../support/assets.js";

const LUCIDE = "npm:lucide-react@1.95.0";

Deno.test("a layout renders a React package's component, and is not rendered again for that", async () => {
  using site = designedSite("", {
    "layouts/single.tsx":
      `import { Clock } from "${LUCIDE}";\nexport default () => <Clock strokeWidth={3} />;`,
  });
  await site.build();
  assert.equal(site.select("a/index.html", "svg.lucide-clock")[0].attributes["stroke-width"], "3");
  assert.deepEqual((await site.build()).rendered, []);
});

Deno.test("an installed package may require React, and its links get the base path", async () => {
  using site = designedSite("", {
    "node_modules/old/package.json": '{ "main": "main.js" }',
    "node_modules/old/main.js": `const React = require("react"), { jsx } = require("react/jsx-runtime");
      exports.Link = React.forwardRef(({ href }, ref) =>
        React.createElement("a", { href, ref, onClick() {} }, jsx("b", { children: React.useState(7)[0] })));`,
    "layouts/single.tsx": 'import { Link } from "old";\nexport default () => <Link href="/a/" />;',
  });
  await site.build();
  assert.match(site.read("a/index.html"), /<a href="\/shop\/a\/"><b>7<\/b><\/a>/);
});

Deno.test("react-dom's server and client are Preact's too", async () => {
  using site = designedSite("", {
    "layouts/single.tsx":
      `import server from "react-dom/server"; import { createRoot } from "react-dom/client";
      export default () => <p>{server.renderToStaticMarkup(<i />)} {typeof createRoot}</p>;`,
  });
  await site.build();
  assert.deepEqual(site.texts("a/index.html", "p"), ["<i></i> function"]);
});

Deno.test("React changes nothing in the site's other elements", async () => {
  const element = '<p class="a" translate="no" id="b">Text</p>';
  using site = designedSite("", {
    "layouts/single.tsx": `import { useState } from "react";
      export default () => useState(true)[0] && ${element};`,
  });
  await site.build();
  assert.ok(site.read("a/index.html").includes(element));
});

Deno.test("a package that needs a browser is named, at its import", async () => {
  using installed = designedSite("", {
    "node_modules/map/package.json": '{ "main": "main.js" }',
    "node_modules/map/main.js": "module.exports = window.L;",
    "layouts/single.tsx": '// A map.\nimport L from "map";\nexport default () => <p>{L.version}</p>;',
  });
  using cached = designedSite("", {
    "layouts/single.tsx":
      '// A map.\nimport L from "npm:leaflet@1.9.4";\nexport default () => <p>{L.version}</p>;',
  });
  for (const [name, site] of [["map", installed], ["leaflet", cached]]) {
    const { problems } = await site.attempt();
    assert.match(
      problems.join(),
      new RegExp(
        `^layouts/single.tsx:2:\\d+: error: the package ${name} fails: window is not defined[^]*client:only`,
      ),
    );
  }
});
