/** Times whole processes. */
import { join } from "node:path";

/** Seconds, and the peak resident memory in megabytes where the system tells it (Linux). */
export async function measure([command, ...args], cwd) {
  const started = performance.now();
  const child = new Deno.Command(command, { args, cwd, stdin: "null", stdout: "null", stderr: "piped" })
    .spawn();
  let megabytes;
  const sampler = setInterval(() => megabytes = memoryOf(child.pid, "VmHWM") ?? megabytes, 20);
  const { success, stderr } = await child.output().finally(() => clearInterval(sampler));
  if (!success) throw new Error(`${command} failed:\n${new TextDecoder().decode(stderr)}`);
  return { seconds: (performance.now() - started) / 1000, megabytes };
}

export function memoryOf(pid, field) {
  try {
    return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(Deno.readTextFileSync(`/proc/${pid}/status`))[1]) /
      1000;
  } catch {
    return undefined;
  }
}

/** With neither output nor cache. */
export function measureCold(command, root) {
  for (const folder of ["public", "output", ".gossamer"]) {
    try {
      Deno.removeSync(join(root, folder), { recursive: true });
    } catch (error) {
      if (!(error instanceof Deno.errors.NotFound)) throw error;
    }
  }
  return measure(command, root);
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

/** Runs the two in turn, so that a machine that slows down does so for both, and prints one row. */
export async function compare(name, rounds, ours, theirs) {
  const pairs = [];
  for (let round = 0; round < rounds; round++) pairs.push([await ours(), await theirs()]);
  const cell = (side) => {
    const seconds = median(pairs.map((pair) => pair[side].seconds)),
      peak = Math.max(...pairs.map((pair) => pair[side].megabytes ?? 0));
    return `${seconds.toFixed(2)} s${peak ? `, ${Math.round(peak)} MB` : ""}`;
  };
  console.log(
    `| ${name} | ${cell(0)} | ${cell(1)} | ${
      median(pairs.map(([a, b]) => a.seconds / b.seconds)).toFixed(2)
    } |`,
  );
}
