#!/usr/bin/env node
// The `gossamer` command of an npm install: runs cli.ts with the Deno that was installed beside it.
const { spawn } = require("node:child_process");
const { join } = require("node:path");
const process = require("node:process");

/** The package `deno` is optional, so the system's own Deno stands in where it was left out. */
function findDeno() {
  try {
    // This finds the binary even where npm ran no install script.
    return require("deno/install_api.cjs").runInstall();
  } catch {
    return "deno";
  }
}

const root = join(__dirname, "..", "..");
// Below node_modules Deno runs TypeScript only under a configuration that says there is no such folder.
const options = ["-A", "--no-lock", "--config", join(root, "deno.json")];
const args = ["run", ...options, join(root, "cli.ts"), ...process.argv.slice(2)];

const child = spawn(findDeno(), args, { stdio: "inherit" });
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
child.on("exit", (code) => process.exit(code ?? 1));
child.on("error", ({ message }) => {
  console.error(`error: Deno cannot be run (${message})`);
  console.error("  hint: install Gossamer again with its optional dependencies, or put deno on the PATH");
  process.exit(1);
});
