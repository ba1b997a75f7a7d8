import { titleCase } from "../../../../text/title_case.ts";
import { capitalize } from "../../../../text/words.ts";
import { checkCount, checkLength } from "../template/budget.ts";
import type { Namespace } from "../template/context.ts";
import { toInt, toList, toText } from "../template/convert.ts";
import { CallError } from "../template/errors.ts";
import { Safe, type Value } from "../template/values.ts";
import { pairsOf } from "./collections/maps.ts";
import { unifiedDiff } from "./diff.ts";
import { isCJK, plainify, truncate } from "./html_text.ts";
import { PATTERNS } from "./patterns.ts";

export const STRINGS: Namespace = {
  ...PATTERNS,
  Chomp(text) {
    const chomped = trimEnd(toText(text), "\r\n");
    return text instanceof Safe ? new Safe(text.kind, chomped) : chomped;
  },
  Contains: (text, piece) => toText(text).includes(toText(piece)),
  ContainsAny: (text, characters) => !new Set(toText(text)).isDisjointFrom(new Set(toText(characters))),
  ContainsNonSpace: (text) => /\S/.test(toText(text)),
  Count: (piece, text) => split(text, piece).length + (toText(piece) ? -1 : 1),
  CountRunes: (text) => [...plainify(toText(text)).replace(/[ \t\n\r]/g, "")].length,
  CountWords(text) {
    const words: string[] = plainify(toText(text)).match(/\S+/g) ?? [], byCharacter = isCJK(toText(text));
    return words.reduce(
      (sum, word) => sum + (byCharacter && /\P{ASCII}/u.test(word) ? [...word].length : 1),
      0,
    );
  },
  Diff(oldName, old, newName, changed) {
    return unifiedDiff([toText(oldName), toText(newName)], toText(old), toText(changed), this.budget);
  },
  FirstUpper: (text) => capitalize(toText(text)),
  HasPrefix: (text, prefix) => toText(text).startsWith(toText(prefix)),
  HasSuffix: (text, suffix) => toText(text).endsWith(toText(suffix)),
  Repeat(count, text) {
    if (toInt(count) < 0) throw new CallError("the count is negative");
    checkLength(toInt(count) * toText(text).length);
    return toText(text).repeat(toInt(count));
  },
  Replace(text, old, replacement, limit = -1) {
    const pieces = toText(old) ? split(text, old) : ["", ...toText(text), ""];
    const kept = toInt(limit) < 0 ? [] : pieces.splice(toInt(limit) + 1);
    checkLength(pieces.length * toText(replacement).length);
    return [pieces.join(toText(replacement)), ...kept].join(toText(old));
  },
  ReplacePairs(first, second, ...rest) {
    const args = [first, second, ...rest], text = toText(args.pop());
    const pairs = pairsOf(rest.length ? args : toList(first)).map((pair) => pair.map(toText));
    const pattern = new RegExp(pairs.map(([old]) => RegExp.escape(old)).join("|"), "gu");
    return text.replace(pattern, (found) => pairs.find(([old]) => old === found)?.[1] ?? "");
  },
  RuneCount: (text) => [...toText(text)].length,
  SliceString(text, start = 0, end = undefined) {
    const characters = [...toText(text)], from = toInt(start), to = toInt(end ?? characters.length);
    if (from < 0 || from > to || to > characters.length) {
      throw new CallError(`the text has no characters from ${from} to ${to}`);
    }
    return characters.slice(from, to).join("");
  },
  Split: split,
  Substr(text, start, length = undefined) {
    const rest = [...toText(text)].slice(toInt(start));
    return rest.slice(0, toInt(length ?? rest.length)).join("");
  },
  Title(text) {
    return titleCase(toText(text), this.titleStyle);
  },
  // Go maps one character at a time, and each to one.
  ToLower: (text) => toText(text).replaceAll("İ", "i").replaceAll("Σ", "σ").toLowerCase(),
  ToUpper: (text) => toText(text).replace(/[^ß]+/g, (run) => run.toUpperCase()),
  Trim: (text, cut) => trimStart(trimEnd(toText(text), toText(cut)), toText(cut)),
  TrimLeft: (cut, text) => trimStart(toText(text), toText(cut)),
  TrimPrefix(prefix, whole) {
    const text = toText(whole), start = toText(prefix);
    return text.startsWith(start) ? text.slice(start.length) : text;
  },
  TrimRight: (cut, text) => trimEnd(toText(text), toText(cut)),
  TrimSpace: (text) => toText(text).trim(),
  TrimSuffix(suffix, whole) {
    const text = toText(whole), end = toText(suffix);
    return text.endsWith(end) ? text.slice(0, text.length - end.length) : text;
  },
  Truncate: (length, first, ...rest) =>
    rest.length ? truncate(rest[0], toInt(length), first) : truncate(first, toInt(length), " …"),
};

function split(text: Value, separator: Value): string[] {
  const pieces = toText(separator) ? toText(text).split(toText(separator)) : [...toText(text)];
  checkCount(pieces.length);
  return pieces;
}

function trimStart(text: string, cut: string): string {
  let start = 0;
  for (const character of text) {
    if (!cut.includes(character)) break;
    start += character.length;
  }
  return text.slice(start);
}

function trimEnd(text: string, cut: string): string {
  let end = text.length;
  while (end) {
    const width = text.codePointAt(end - 2)! > 0xffff ? 2 : 1;
    if (!cut.includes(text.slice(end - width, end))) break;
    end -= width;
  }
  return text.slice(0, end);
}
