import assert from "node:assert/strict";
import { CLI, filesBelow, page, run, TestSite } from "../support/site.js";

const COUNT = 120;
const pagesOf = (edition) =>
  Object.fromEntries(Array.from({ length: COUNT }, (_, n) => [
    // A third of the pages move, so that a build also removes files and adds folders.
    `content/s${n % 4}/p${n}.md`,
    page(
      `title: P${n}${n % 3 ? "" : `\nslug: p${n}-${edition}`}`,
      `Edition ${edition}. ${"Words and words. ".repeat(200)}`,
    ),
  ]));
const FRAME = { "template/template-md.txt": "@header\n<html>\n\n@footer\n</html>\n" };

async function editionOf(number) {
  using site = new TestSite({ ...FRAME, ...pagesOf(number) });
  await site.build();
  return site.snapshot();
}

/** A real build that kills itself in the nth call that changes the disk, with half of a file written. */
const KILLER = `
  let left = Number(Deno.env.get("CALLS"));
  for (const name of ["writeFileSync", "renameSync", "removeSync", "mkdirSync"]) {
    const original = Deno[name];
    Deno[name] = (...args) => {
      if (left-- === 0) {
        if (name === "writeFileSync") original(args[0], args[1].subarray(0, args[1].length / 2));
        Deno.kill(Deno.pid, "SIGKILL");
      }
      return original(...args);
    };
  }
  addEventListener("unload", () => console.log("calls", Number(Deno.env.get("CALLS")) - left));`;

Deno.test("a build that is killed at any point cuts no page short, and the next one mends the site", async () => {
  const editions = await Promise.all([0, 1, 2].map(editionOf));
  using site = new TestSite({ ...FRAME, ...pagesOf(0), "killer.js": KILLER, "public/mine.txt": "mine" });
  const build = (calls) =>
    run(Deno.execPath(), ["run", "-A", "--preload", "./killer.js", CLI, "build"], {
      cwd: site.root,
      env: { CALLS: String(calls) },
    });
  const ours = () =>
    Object.fromEntries(Object.entries(site.snapshot()).filter(([path]) => path !== "mine.txt"));
  await site.build();
  site.write(pagesOf(1));
  const total = Number(/calls (\d+)/.exec((await build(1e6)).stdout)[1]);

  const kills = Number(Deno.env.get("GOSSAMER_TEST_KILLS") ?? 10);
  for (let kill = 0; kill < kills; kill++) {
    site.write(pagesOf(0));
    await site.build();
    site.write(pagesOf(1));
    assert.notEqual((await build(Math.floor((total - 4) * (kill + 1) / kills))).code, 0);
    for (const [path, bytes] of Object.entries(ours())) {
      assert.ok([editions[0][path], editions[1][path]].includes(bytes), path);
    }
    // The sources move on once more, so that files of the killed build have to be recognised to be removed.
    site.write(pagesOf(2));
    await site.build();
    assert.deepEqual(ours(), editions[2]);
    assert.equal(site.read("mine.txt"), "mine");
  }
});

Deno.test("a disk that fills up gets a plain message, and leaves the site as it was", async () => {
  using site = new TestSite({ ...FRAME, "content/a.md": page("title: A"), "content/b.md": page("title: B") });
  await site.build();
  const before = site.snapshot();
  site.write({
    "content/a.md": page("title: A", "Short."),
    "content/b.md": page("title: B", "Long. ".repeat(2e6)),
  });
  // A limit on the size of files makes the system refuse a write in the middle, as a full disk does.
  const limited = `trap "" XFSZ; ulimit -f 20000; exec "$0" run -A "$1" build`;
  const { code, said } = await run("sh", ["-c", limited, Deno.execPath(), CLI], { cwd: site.root });
  assert.equal(code, 1);
  assert.match(said, /content\/b\.md: error: cannot write b\/index\.html: file too large\n/);
  assert.deepEqual(site.snapshot(), before);
  assert.deepEqual(filesBelow(site.path(".gossamer/stage")), []);
});

Deno.test("an output that may not be written to gets a plain message, and the next build mends it", async () => {
  using site = new TestSite({ ...FRAME, "content/a.md": page("title: A", "Old.") });
  await site.build();
  site.write({ "content/a.md": page("title: A", "New.") });
  const { code, said } = await run(Deno.execPath(), ["run", "-A", "--deny-write=public", CLI, "build"], {
    cwd: site.root,
  });
  assert.equal(code, 1);
  assert.match(said, /^error: cannot write .*public\/a\/index\.html: /m);
  assert.doesNotMatch(said, /^\s+at /m);
  assert.match(site.read("a/index.html"), /Old/);
  await site.build();
  assert.match(site.read("a/index.html"), /New/);
});

Deno.test("builds that start at once take turns", async () => {
  using site = new TestSite({ ...FRAME, ...pagesOf(0) });
  await site.build();
  site.write(pagesOf(1));
  const results = await Promise.all([1, 2, 3].map(() => site.run(["build", "--force", "--strict"])));
  assert.deepEqual(results.map(({ code }) => code), [0, 0, 0]);
  assert.deepEqual(site.snapshot(), await editionOf(1));
});

Deno.test("a disk that is full from the start leaves no empty file in the place of a real one", async () => {
  using site = new TestSite({ ...FRAME, "content/a.md": page("title: A") });
  const limited = `trap "" XFSZ; ulimit -f 0; exec "$0" run -A "$1" build`;
  const { said } = await run("sh", ["-c", limited, Deno.execPath(), CLI], { cwd: site.root });
  assert.match(said, /error: cannot write .*\.gitignore: /);
  await site.build();
  assert.equal(Deno.readTextFileSync(site.path(".gossamer/.gitignore")), "*\n");
});

Deno.test("when many files cannot be written, a few are named and the rest counted", async () => {
  const tooLong = (n) => [`content/p${n}.md`, page(`url: /p${n}/${"x".repeat(300)}/`)];
  using site = new TestSite({ ...FRAME, ...Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map(tooLong)) });
  const { problems } = await site.attempt();
  assert.equal(problems.length, 5);
  assert.match(
    problems[4],
    /^content\/p5\.md: error: cannot write .*\n {2}hint: 2 more files could not be written$/,
  );
});
