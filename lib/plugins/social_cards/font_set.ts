/** Chooses and loads the font files that a text needs. */
import { readPackageFile } from "../../project/file_system.ts";
import { remember } from "../../text/memo.ts";
import { fallbacksFor, type Family, MAIN_FAMILY } from "./families.ts";
import type { Renderer } from "./takumi.ts";

/** One file of a family, with the code points that it may have. */
interface Subset {
  readonly specifier: string;
  readonly ranges: readonly (readonly [first: number, last: number])[];
}

interface Choice {
  /** The names of the fonts, in the order in which each character tries them. */
  readonly stack: string[];
  /** The characters that none of them has. */
  readonly missing: readonly string[];
}

const INVISIBLE = /[\p{White_Space}\p{Default_Ignorable_Code_Point}\p{Cc}]/gu;
const NO_CHARACTER = "\u{10ffff}";
const subsetsByPackage = new Map<string, Promise<Subset[]>>();

/** Each file is a family of its own to the renderer, so that no card depends on what others have loaded. */
export class FontSet {
  readonly #registered = new Map<string, Promise<unknown>>();
  readonly #boxes = new Map<string, Promise<string>>();
  readonly #glyphs = new Map<string, Promise<boolean>>();

  /** @param own The names of the site's fonts, which the renderer has. */
  constructor(readonly renderer: Renderer, readonly own: readonly string[]) {}

  async choose(text: string, locale: string): Promise<Choice> {
    const stack: string[] = [];
    // The renderer adds an ellipsis and the markers of lists, which are in the file that has this.
    let missing = [...new Set(`…${text.replace(INVISIBLE, "")}`)];
    const add = async (font: string, claimed: readonly string[]): Promise<void> => {
      stack.push(font);
      const found = await Promise.all(claimed.map((character) => this.#has(font, character)));
      missing = missing.filter((character) => !found[claimed.indexOf(character)]);
    };
    const addFamily = async (family: Family): Promise<void> => {
      // An emoji of several characters is in a file that has all of them, which need not be the first to have one.
      const wanted = missing.filter((character) => family.script.test(character));
      for (const subset of wanted.length ? await remember(subsetsByPackage, family.package, subsetsOf) : []) {
        const claimed = wanted.filter((character) => claims(subset, character.codePointAt(0)!));
        if (claimed.length) await add(await this.#register(subset), claimed);
      }
    };
    await addFamily(MAIN_FAMILY);
    for (const font of this.own) await add(font, missing);
    for (const family of fallbacksFor(text, locale)) await addFamily(family);
    return { stack, missing };
  }

  async #register({ specifier }: Subset): Promise<string> {
    await remember(this.#registered, specifier, () => {
      const data = readPackageFile(specifier);
      if (!data) throw new Error(`Deno may not read the font ${specifier}`);
      return this.renderer.registerFont({ name: specifier, data });
    });
    return specifier;
  }

  /** A file's ranges claim more than it has, so its glyph is held against the box that it draws for none. */
  #has(font: string, character: string): Promise<boolean> {
    const outlineOf = async (text: string): Promise<string> => {
      const svg = await this.renderer.renderSvg({ type: "text", text }, { fontFamilies: [font] });
      return svg.match(/ d="[^"]*"/g)?.join("") ?? "";
    };
    return remember(this.#glyphs, `${font} ${character}`, async () => {
      const box = await remember(this.#boxes, font, () => outlineOf(NO_CHARACTER));
      const outline = await outlineOf(character);
      return outline !== box && outline !== "";
    });
  }
}

function claims({ ranges }: Subset, point: number): boolean {
  return ranges.some(([first, last]) => first <= point && point <= last);
}

/** Fontsource lists them as CSS does, where the last wins. */
async function subsetsOf(specifier: string): Promise<Subset[]> {
  const listed: Record<string, string> =
    (await import(`${specifier}/unicode.json`, { with: { type: "json" } })).default;
  const [, isVariable, id] = /(-variable)?\/(.+)@/.exec(specifier)!;
  const weight = isVariable ? "wght" : "400";
  // A family of one file has more than it lists.
  const isWhole = Object.keys(listed).length === 1;
  return Object.entries(listed).reverse().map(([name, ranges]) => ({
    specifier: `${specifier}/files/${id}-${name.replace(/[[\]]/g, "")}-${weight}-normal.woff2`,
    ranges: (isWhole ? "U+0-10FFFF" : ranges).split(",").map((range) => {
      const [first, last = first] = range.replace("U+", "").split("-").map((digits) => parseInt(digits, 16));
      return [first, last];
    }),
  }));
}
