/** The fonts of cards. Each is a package, which is fetched when a card first has a character of its script. */

export interface Family {
  readonly package: string;
  /** The characters for which it is worth fetching. */
  readonly script: RegExp;
}

/** Latin, Greek and Cyrillic. */
export const MAIN_FAMILY: Family = { package: "npm:@fontsource-variable/inter@5.3.2", script: /./su };

const HAN = /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Bopo}\u3000-\u303f\uff00-\uffef]/u;
/** By ISO 15924 code. They have many characters in common, which each country writes in its own way. */
const EAST_ASIAN: Readonly<Record<string, Family>> = {
  Hans: { package: "npm:@fontsource-variable/noto-sans-sc@5.3.1", script: HAN },
  Hant: { package: "npm:@fontsource-variable/noto-sans-tc@5.3.1", script: HAN },
  Jpan: { package: "npm:@fontsource-variable/noto-sans-jp@5.3.1", script: HAN },
  Kore: { package: "npm:@fontsource-variable/noto-sans-kr@5.3.1", script: /[\p{scx=Hang}\p{scx=Han}]/u },
};

const OTHERS: readonly Family[] = [
  { package: "npm:@fontsource-variable/noto-sans-arabic@5.3.0", script: /\p{scx=Arabic}/u },
  { package: "npm:@fontsource-variable/noto-sans-hebrew@5.3.0", script: /\p{scx=Hebrew}/u },
  { package: "npm:@fontsource-variable/noto-sans-devanagari@5.3.0", script: /\p{scx=Devanagari}/u },
  { package: "npm:@fontsource-variable/noto-sans-bengali@5.3.0", script: /\p{scx=Bengali}/u },
  { package: "npm:@fontsource-variable/noto-sans-tamil@5.3.0", script: /\p{scx=Tamil}/u },
  { package: "npm:@fontsource-variable/noto-sans-thai@5.3.0", script: /\p{scx=Thai}/u },
  { package: "npm:@fontsource-variable/noto-sans-armenian@5.3.0", script: /\p{scx=Armenian}/u },
  { package: "npm:@fontsource-variable/noto-sans-georgian@5.3.0", script: /\p{scx=Georgian}/u },
  // In outline: Takumi leaves the glyphs of Noto Color Emoji's package blank.
  { package: "npm:@fontsource-variable/noto-emoji@5.3.1", script: /[\p{Emoji}\u20e3]/u },
  { package: "npm:@fontsource/noto-sans-math@5.3.0", script: /[\p{S}\p{P}\p{No}\p{Math}]/u },
  { package: "npm:@fontsource/noto-sans-symbols-2@5.3.0", script: /[\p{S}\p{P}\p{No}]/u },
];

export const FONT_PACKAGES: readonly string[] = [MAIN_FAMILY, ...Object.values(EAST_ASIAN), ...OTHERS]
  .map((family) => family.package);

/** Those to try for what the main family lacks, in order. */
export function fallbacksFor(text: string, locale: string): Family[] {
  const ofText = /[\p{sc=Hira}\p{sc=Kana}]/u.test(text) ? "Jpan" : /\p{sc=Hang}/u.test(text) ? "Kore" : "";
  const preferred = [scriptOf(locale), ofText].flatMap((script) => EAST_ASIAN[script] ?? []);
  return [...new Set([...preferred, ...Object.values(EAST_ASIAN), ...OTHERS])];
}

function scriptOf(locale: string): string {
  try {
    return new Intl.Locale(locale).maximize().script ?? "";
  } catch {
    // A site may call a language what it likes.
    return "";
  }
}
