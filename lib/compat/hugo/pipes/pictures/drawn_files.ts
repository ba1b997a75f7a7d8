/** Pictures that a template needs as files while it runs. They are named by all that they are made from. */
import { messageOf } from "../../../../diagnostic.ts";
import { toBytes, writeWhole } from "../../../../pipeline/output/files.ts";
import { scalePicture } from "../../../../pipeline/pictures/scale.ts";
import { queries } from "../../../../render/jobs/queries.ts";
import type { Rendering } from "../../../../render/jobs/rendering.ts";
import type { Variant } from "../../../../render/pictures/variants.ts";
import { hash } from "../../../../text/hash.ts";
import { CallError } from "../../go/template/errors.ts";
import { awaited } from "../products.ts";
import { PIPES_FOLDER } from "../store.ts";
import type { Effect } from "./effects.ts";
import { applyFilters } from "./filters.ts";

interface Drawing {
  readonly file: string;
  /** That file's digest. */
  readonly hash: string;
  readonly variant: Variant;
  /** What follows the variant. */
  readonly effect?: Effect;
  readonly name: string;
}

/** @returns The path from the site's root. */
export function drawnFile(drawing: Drawing, rendering: Rendering): string {
  const { file, variant, effect, name } = drawing,
    { answers } = rendering.renderer,
    disk = rendering.renderer.disk!;
  const other = effect && "file" in effect && effect.file && rendering.ask(queries.digest, effect.file);
  const drawn = pathFor(JSON.stringify([drawing, other]), name);
  if (!disk.kindOf(drawn)) {
    awaited(`drawing ${drawn}`, async () => {
      try {
        const [copy] = await scalePicture(disk.bytes(file), [variant], applyFilters);
        const bytes = effect ? await (await import("./effects.ts")).applyEffect(copy, effect, disk) : copy;
        writeWhole(disk.locate(drawn), bytes);
        answers.refresh([drawn]);
      } catch (error) {
        throw new CallError(`${name} cannot be drawn: ${messageOf(error).split("\n")[0]}`);
      }
    }, rendering);
  }
  rendering.ask(queries.digest, drawn);
  return drawn;
}

/** A file for bytes that a template has made, such as a picture's from Base64. */
export function fileOfBytes(bytes: Uint8Array, name: string, rendering: Rendering): string {
  const file = pathFor(bytes, name), { answers, disk } = rendering.renderer;
  if (!disk!.kindOf(file)) {
    writeWhole(disk!.locate(file), bytes);
    answers.refresh([file]);
  }
  rendering.ask(queries.digest, file);
  return file;
}

function pathFor(subject: string | Uint8Array, name: string): string {
  return `${PIPES_FOLDER}/${toBytes(hash(subject)).toHex()}/${name}`;
}
