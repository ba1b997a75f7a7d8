import { SourceError } from "../../diagnostic.ts";
import { type Fields, isTable } from "../../text/fields.ts";
import { describe, toPlainData } from "./plain_data.ts";

/**
 * Front matter from code, as a file's is once it has been read.
 *
 * @param name What a message calls it.
 * @throws {SourceError} When it is no table of plain data.
 */
export function toFrontMatter(value: unknown, name: string): Fields {
  const fields = toPlainData(value, name) ?? {};
  if (isTable(fields)) return fields;
  throw new SourceError(`${name} must be keys with values, not ${describe(value)}`, {
    hint: 'as in `{ title: "Home" }`',
  });
}
