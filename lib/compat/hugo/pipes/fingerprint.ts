/** The digests in a fingerprinted file's name and in its `integrity`. */
import process from "node:process";
import { queries } from "../../../render/jobs/queries.ts";
import type { Rendering } from "../../../render/jobs/rendering.ts";
import { remember } from "../../../text/memo.ts";
import { cannotConvert } from "../go/template/convert.ts";
import { asCall } from "../markup.ts";
import { soundProduct } from "./products.ts";
import type { Recipe } from "./recipe.ts";

const ALGORITHMS = ["md5", "sha256", "sha384", "sha512"];

/** In hexadecimal. */
export function digestOf(recipe: Recipe, algorithm: string, rendering: Rendering): string {
  if (!ALGORITHMS.includes(algorithm)) throw cannotConvert(algorithm, `one of ${ALGORITHMS.join(", ")}`);
  const { scratch, disk } = rendering.renderer;
  const digest = (content: string | Uint8Array): string =>
    process.getBuiltinModule("node:crypto").createHash(algorithm).update(content).digest("hex");
  const once = (version: string | undefined, read: () => string | Uint8Array): string =>
    remember(scratch, `${algorithm} ${version}`, () => digest(read())) as string;
  if ("text" in recipe) return digest(recipe.text);
  if ("file" in recipe) {
    return once(rendering.ask(queries.digest, recipe.file), () => asCall(() => disk!.bytes(recipe.file)));
  }
  const product = soundProduct(recipe, rendering);
  return once(product.digest, () => product.text);
}

export function integrityOf(digest: string, algorithm: string): string {
  return `${algorithm}-${Uint8Array.fromHex(digest).toBase64()}`;
}
