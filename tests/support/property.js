import * as fc from "npm:fast-check@5.0.1";

export { fc };

/** Checks a property with a fixed seed, so that a failure can be repeated. GOSSAMER_TEST_SEED tries another. */
export function check(property, numRuns = 300) {
  return fc.assert(property, { seed: Number(Deno.env.get("GOSSAMER_TEST_SEED") ?? 1921), numRuns });
}
