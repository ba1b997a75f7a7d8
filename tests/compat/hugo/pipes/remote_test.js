import assert from "node:assert/strict";
import { jpeg, sharp } from "../../../support/pictures.js";
import { pipedSite, refusal, textOf } from "../../../support/pipes.js";

/** A server on this machine, with the requests that it has had. */
function server(answer) {
  const asked = [];
  const running = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    asked.push(new URL(request.url).pathname);
    return answer(request, asked.at(-1));
  });
  const url = `http://127.0.0.1:${running.addr.port}`;
  return {
    url,
    asked,
    rule: `security.http.urls = ['^${url}/']\n`,
    [Symbol.asyncDispose]: () => running.shutdown(),
  };
}

const allowing = (rule) => ({ "gossamer.toml": `goLayouts = true\n${rule}` });

Deno.test("no template reaches the network unless gossamer.toml allows it, whatever hugo.toml says", async () => {
  await using host = server(() => new Response("x"));
  const template = `{{ resources.GetRemote "${host.url}/a" }}`;
  const hint = /cannot reach the network.*write (security\.http\.urls = .*\]) in gossamer\.toml/;
  assert.match(await refusal(template, {}, host.rule), hint);
  assert.match(await refusal(template, allowing(`security.http.urls = ['.*', '! /a$']`)), hint);
  assert.match(await refusal(template, allowing("security.http.urls = ['(']")), /is no regular expression/);
  assert.match(
    await refusal('{{ resources.GetRemote "file:///a" }}', allowing("security.http.urls = ['.*']")),
    /no address on the web/,
  );
  using caught = pipedSite(`{{ $_ := try (resources.GetRemote "${host.url}/a") }}`);
  assert.match((await caught.build()).diagnostics.map(({ message }) => message).join(), hint);
  assert.deepEqual(host.asked, []);

  using advised = pipedSite(template, allowing(hint.exec(await refusal(template))[1]));
  await advised.build();
  assert.deepEqual(host.asked, ["/a"]);
});

Deno.test("an answer is fetched once for all pages and builds, until it is too old", async () => {
  let count = 0;
  await using host = server(() => Response.json({ count: ++count }));
  using site = pipedSite(
    `{{ (resources.GetRemote "${host.url}/data" | unmarshal).count }}`,
    allowing(host.rule),
  );
  await site.build({ threads: 2 });
  assert.deepEqual([(await site.build()).rendered, textOf(site)], [[], "1"]);
  site.write({ ".gossamer/remote": null });
  await site.build();
  assert.equal(textOf(site), "2");
  site.write(allowing(`${host.rule}caches.getresource.maxAge = 0\n`));
  await site.build();
  await site.build();
  assert.equal(textOf(site), "4");
});

Deno.test("a request has its method, headers and body, and the template sees the answer's", async () => {
  await using host = server(async (request) =>
    new Response(`${request.method} ${request.headers.get("x-key")} ${await request.text()}`, {
      headers: { "x-left": "9" },
    })
  );
  const options =
    'dict "method" "post" "body" "b" "headers" (dict "X-Key" "k") "responseHeaders" (slice "x-left")';
  using site = pipedSite(
    `{{ with resources.GetRemote "${host.url}/a" (${options}) }}{{ .Content }} {{ .Data.StatusCode }} {{ .Data.Headers }}{{ end }}`,
    allowing(host.rule),
  );
  await site.build();
  assert.equal(textOf(site), "POST k b 200 map[X-Left:[9]]");
});

Deno.test("404 is nil, another failure can be caught, and both are tried again in the next build", async () => {
  let status = 404;
  await using host = server(() => new Response("here", { status }));
  using site = pipedSite(
    `{{ with try (resources.GetRemote "${host.url}/a?key=secret") }}{{ .Err }}|{{ with .Value }}{{ .Content }}{{ end }}{{ end }}`,
    allowing(host.rule),
  );
  for (
    const [next, expected] of [[404, /^\|$/], [500, /\/a cannot be fetched: the server answers 500.*\|$/], [
      200,
      /^\|here$/,
    ]]
  ) {
    status = next;
    await site.build();
    assert.match(textOf(site), expected);
  }
});

Deno.test("a redirect is followed only to what is allowed", async () => {
  await using other = server(() => new Response("other"));
  await using host = server((_, path) =>
    path === "/end"
      ? new Response("end")
      : Response.redirect(path === "/near" ? `${host.url}/end` : `${other.url}/`)
  );
  using site = pipedSite(`{{ (resources.GetRemote "${host.url}/near").Content }}`, allowing(host.rule));
  await site.build();
  assert.equal(textOf(site), "end");
  assert.match(
    await refusal(`{{ resources.GetRemote "${host.url}/far" }}`, allowing(host.rule)),
    /it redirects, and/,
  );
  assert.deepEqual(other.asked, []);
});

Deno.test("a fetched picture can be scaled and published", async () => {
  const bytes = await jpeg(60, 40);
  await using host = server(() => new Response(bytes, { headers: { "content-type": "image/jpeg" } }));
  using site = pipedSite(
    `{{ with resources.GetRemote "${host.url}/face" }}{{ .RelPermalink }} {{ (.Resize "30x").RelPermalink }}{{ end }}`,
    allowing(host.rule),
  );
  await site.build();
  const sizes = textOf(site).split(" ").map(async (url) =>
    (await sharp(site.path(`public${url}`)).metadata()).height
  );
  assert.deepEqual(await Promise.all(sizes), [40, 20]);
});
