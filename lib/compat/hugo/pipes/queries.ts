import { defineQueries, ofBuild } from "../../../render/jobs/query.ts";
import { storedResponse } from "./responses.ts";
import { storeOf } from "./store.ts";

export const pipeQueries = defineQueries({
  hasRecipe: ofBuild(({ site }, key: string) => storeOf(site).recipe(key) !== undefined),
  /** The digest of a server's answer, while that is stored and not too old. */
  response: ofBuild(({ site }, key: string) => storedResponse(key, site)?.digest),
});
