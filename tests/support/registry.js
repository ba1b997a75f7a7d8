import { createHash } from "node:crypto";
import { succeed } from "./starters.js";
import { TestSite } from "./site.js";

/** A registry of the scope @shop, which a site uses by having `npmrc` as its .npmrc. */
export function registry() {
  const answers = new Map();
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const answer = answers.get(decodeURIComponent(new URL(url).pathname));
    if (!answer) return new Response(null, { status: 404 });
    return answer instanceof Uint8Array ? new Response(answer) : Response.json(answer);
  });
  const origin = `http://127.0.0.1:${server.addr.port}`;
  const publish = async (manifest, files) => {
    const { name, version } = manifest;
    const all = Object.entries({ ...files, "package.json": JSON.stringify(manifest) });
    using folder = new TestSite(Object.fromEntries(all.map(([path, text]) => [`package/${path}`, text])));
    await succeed("tar", ["czf", "all.tgz", "package"], { cwd: folder.root });
    const bytes = Deno.readFileSync(folder.path("all.tgz"));
    const path = `/${name}/-/${version}.tgz`;
    const integrity = `sha512-${createHash("sha512").update(bytes).digest("base64")}`;
    const own = { ...manifest, dist: { tarball: origin + path, integrity } };
    const versions = { ...answers.get(`/${name}`)?.versions, [version]: own };
    answers.set(path, bytes).set(`/${name}`, { name, versions, "dist-tags": { latest: version } });
  };
  return { npmrc: `@shop:registry=${origin}/\n`, publish, [Symbol.asyncDispose]: () => server.shutdown() };
}
