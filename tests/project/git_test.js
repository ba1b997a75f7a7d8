import assert from "node:assert/strict";
import { readProject } from "../../lib/pipeline/read_project.ts";
import { run, TestSite } from "../support/site.js";

Deno.test("a shallow clone dates only the files whose last commit it has", async () => {
  using site = new TestSite({ "hugo.toml": "enableGitInfo = true", "content/old.md": "" });
  const identity = [
    "user.name=Test",
    "user.email=test@example.org",
    "commit.gpgsign=false",
    "safe.directory=*",
  ];
  const git = async (year, ...args) => {
    const options = { cwd: site.root, env: { GIT_AUTHOR_DATE: `${year}-06-01T00:00:00+01:00` } };
    const { code, said } = await run("git", [...identity.flatMap((each) => ["-c", each]), ...args], options);
    assert.equal(code, 0, said);
  };
  await git(2020, "init");
  for (const year of [2020, 2021, 2022]) {
    site.write({ [`content/${year}.md`]: "" });
    await git(year, "add", ".");
    await git(year, "commit", "-m", "Add");
  }
  await git(2022, "clone", "--no-local", "--depth", "2", ".", "../clone");
  const said = [];
  const { commitDates } = await readProject(
    { source: site.path("../clone") },
    ({ message }) => said.push(message),
  );
  assert.deepEqual(commitDates, { "content/2022.md": "2022-06-01T00:00:00+01:00" });
  assert.match(said.join(), /shallow clone/);
});
