#!/usr/bin/env node
// The `gossamer` command of an npm install: runs cli.ts with the Deno that was installed beside it.
const { spawn } = require("node:child_process");
const { join } = require("node:path");
const process = require("node:process");

// This finds the binary even where npm ran no install script.
const deno = require("deno/install_api.cjs").runInstall();
const root = join(__dirname, "..", "..");
// Below node_modules Deno runs TypeScript only under a configuration that says there is no such folder.
const args = [
  "run",
  "-A",
  "--no-lock",
  "--config",
  join(root, "deno.json"),
  join(root, "cli.ts"),
  ...process.argv.slice(2),
];

const child = spawn(deno, args, { stdio: "inherit" });
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
child.on("exit", (code) => process.exit(code ?? 1));
