import assert from "node:assert/strict";
import { ScopeContext } from "../../../components/kit.ts";
import { h, renderToString, useContext } from "../../../lib/preact.ts";
import { ScopeProvider } from "../../../lib/render/prose/scope_provider.ts";

Deno.test("Preact still finds a context's provider by the private name that ScopeProvider uses", () => {
  const remedy =
    "Preact's internals have changed: mend lib/prose/scope_provider.ts, or use ScopeContext.Provider";
  assert.equal(typeof ScopeContext.__c, "string", `a context has no __c. ${remedy}`);
  const Reader = () => useContext(ScopeContext)?.() ?? "no provider";
  const html = renderToString(h(ScopeProvider, { value: () => "found" }, h(Reader)));
  assert.equal(html, "found", `useContext does not see the provider. ${remedy}`);
});
