/** Checks what a program passes to the library, since a JavaScript caller has no types to go by. */

/**
 * @param subject What is being checked, as in `parse()` or `the option "clock" of build()`.
 * @throws {TypeError} Unless `isRight`.
 */
export function expect(isRight: boolean, subject: string, wanted: string, value: unknown): void {
  if (!isRight) throw new TypeError(`${subject} takes ${wanted}, but got ${describe(value)}`);
}

/** The types that each option may have: what `typeof` says, or the name of a class. */
type OptionTypes = Readonly<Record<string, string>>;

export const PROJECT_OPTIONS: OptionTypes = {
  source: "string or URL",
  destination: "string",
  baseURL: "string or URL",
  environment: "string",
  clock: "Date",
  plugins: "Array",
};

/** @param example Options as a caller might write them. */
export function expectOptions(caller: string, options: unknown, example: string, types: OptionTypes): void {
  const isTable = typeof options === "object" && options !== null &&
    !/^(Array|URL|Promise)$/.test(typeOf(options));
  expect(isTable, caller, `its options as an object, such as ${example}`, options);
  for (const [name, wanted] of Object.entries(types)) {
    const value = (options as Record<string, unknown>)[name];
    const isRight = value === undefined || value === null ||
      wanted.split(" or ").some((type) => type === typeof value || type === typeOf(value));
    expect(isRight, `the option "${name}" of ${caller}`, withArticle(wanted), value);
  }
}

function typeOf(value: unknown): string {
  const name = typeof value === "object" && value?.constructor?.name;
  return name && name !== "Object" ? name : typeof value;
}

function describe(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value !== "string") return withArticle(typeOf(value));
  return `the string ${JSON.stringify(value.length > 30 ? `${value.slice(0, 30)}…` : value)}`;
}

function withArticle(noun: string): string {
  return `${/^[aeio]/i.test(noun) ? "an" : "a"} ${noun}`;
}
