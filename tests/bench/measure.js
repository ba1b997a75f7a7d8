/** Times whole processes. */
import { join } from "node:path";

/** Seconds, and where the system tells it (Linux) the peak memory of the process and its children, in megabytes. */
export async function measure([command, ...args], cwd) {
  const started = performance.now();
  const child = new Deno.Command(command, { args, cwd, stdin: "null", stdout: "null", stderr: "piped" })
    .spawn();
  let megabytes = 0;
  const sampler = setInterval(() => megabytes = Math.max(megabytes, memoryOf(child.pid)), 50);
  const { success, stderr } = await child.output().finally(() => clearInterval(sampler));
  if (!success) throw new Error(`${command} failed:\n${new TextDecoder().decode(stderr)}`);
  return { seconds: (performance.now() - started) / 1000, megabytes };
}

/** The resident megabytes of a process and of those below it, such as Pagefind; 0 where that cannot be told. */
export function memoryOf(pid) {
  try {
    const [, kilobytes] = /VmRSS:\s+(\d+)/.exec(Deno.readTextFileSync(`/proc/${pid}/status`));
    const children = [...Deno.readDirSync(`/proc/${pid}/task`)]
      .flatMap(({ name }) => Deno.readTextFileSync(`/proc/${pid}/task/${name}/children`).match(/\d+/g) ?? []);
    return children.reduce((sum, child) => sum + memoryOf(child), kilobytes / 1000);
  } catch {
    return 0;
  }
}

/** The seconds of processor time that the processes of `run` take. Only Linux tells. */
export async function processorTimeOf(run) {
  const ofChildren = () => {
    const [user, system] = Deno.readTextFileSync("/proc/self/stat").split(") ").at(-1).split(" ").slice(13);
    return (Number(user) + Number(system)) / 100;
  };
  const before = ofChildren();
  await run();
  return ofChildren() - before;
}

/** With neither output nor cache. */
export function measureCold(command, root) {
  for (const folder of ["public", "output", ".gossamer", "resources"]) {
    try {
      Deno.removeSync(join(root, folder), { recursive: true });
    } catch (error) {
      if (!(error instanceof Deno.errors.NotFound)) throw error;
    }
  }
  return measure(command, root);
}

/** One after the other, as one measure. */
export async function measureBoth(first, second) {
  const [a, b] = [await first(), await second()];
  return { seconds: a.seconds + b.seconds, megabytes: Math.max(a.megabytes, b.megabytes) };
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
      peak = Math.max(...pairs.map((pair) => pair[side].megabytes));
    return `${seconds.toFixed(2)} s${peak ? `, ${Math.round(peak)} MB` : ""}`;
  };
  console.log(
    `| ${name} | ${cell(0)} | ${cell(1)} | ${
      median(pairs.map(([a, b]) => a.seconds / b.seconds)).toFixed(2)
    } |`,
  );
}
