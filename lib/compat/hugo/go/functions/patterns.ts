/**
 * The functions of `strings` that take regular expressions. They run on a port of Go's engine, whose time grows
 * only in step with the text, where JavaScript's own can backtrack for years.
 */
import { RE2JS, RE2JSException } from "npm:re2js@2.10.0";
import { remember } from "../../../../text/memo.ts";
import { checkCount, checkLength } from "../template/budget.ts";
import type { Context, Namespace } from "../template/context.ts";
import { toInt, toText } from "../template/convert.ts";
import { CallError } from "../template/errors.ts";
import { fixedPattern } from "../template/fixed_patterns.ts";
import type { Value } from "../template/values.ts";

interface Match {
  readonly start: number;
  /** The whole, then each group. */
  readonly groups: readonly string[];
}

/** At worst the engine tries each instruction on each character. This many such tries count as a step. */
const TRIES_A_STEP = 64;
const MOST_REMEMBERED = 1000;
const REFERENCE = /\$(?:(\w+)|\{(\w+)\}|\$)/g;

const COMPILED = new Map<string, RE2JS>();
const FIXED = new WeakMap<RE2JS, RegExp | undefined>();

export const PATTERNS: Namespace = {
  FindRE(pattern, text, limit = -1) {
    return matchesOf(pattern, text, toInt(limit), this).map(({ groups }) => groups[0]);
  },
  FindRESubmatch(pattern, text, limit = -1) {
    return matchesOf(pattern, text, toInt(limit), this, true).map(({ groups }) => groups);
  },
  ReplaceRE(pattern, replacement, subject, limit = -1) {
    const text = toText(subject), model = toText(replacement), names = compile(toText(pattern)).namedGroups();
    let result = "", end = 0;
    for (const { start, groups } of matchesOf(pattern, text, toInt(limit), this, model.includes("$"))) {
      result += text.slice(end, start) + model.replace(REFERENCE, (_, bare, braced) => {
        const name: string | undefined = bare ?? braced;
        return name ? groups[/^\d+$/.test(name) ? Number(name) : names[name]] ?? "" : "$";
      });
      end = start + groups[0].length;
      checkLength(result.length);
    }
    return result + text.slice(end);
  },
};

/** @param limit Negative for all. */
export function matchesOf(
  pattern: Value,
  subject: Value,
  limit: number,
  { budget }: Context,
  withGroups = false,
): Match[] {
  const compiled = compile(toText(pattern)), text = toText(subject);
  budget.spend(compiled.programSize() * (1 + text.length / TRIES_A_STEP));
  const fixed = remember(FIXED, compiled, () => fixedPattern(toText(pattern)));
  if (fixed) {
    return text.matchAll(fixed).take(limit < 0 ? Infinity : limit).map((match, count) => {
      checkCount(count + 1);
      return { start: match.index, groups: withGroups ? [...match] : [match[0]] };
    }).toArray();
  }
  const matcher = compiled.matcher(text), length = withGroups ? compiled.groupCount() + 1 : 1;
  const matches: Match[] = [];
  for (let end = -1; matches.length !== limit && matcher.find(); end = matcher.end()) {
    budget.spend(length);
    // Go takes no empty match right after another match, nor within a character.
    const start = matcher.start();
    if (matcher.end() === end || text.codePointAt(start - 1)! > 0xffff) continue;
    const groups = [text.slice(start, matcher.end())];
    while (groups.length < length) groups.push(matcher.group(groups.length) ?? "");
    checkCount(matches.push({ start, groups }));
  }
  return matches;
}

function compile(pattern: string): RE2JS {
  if (COMPILED.size > MOST_REMEMBERED) COMPILED.clear();
  try {
    return remember(COMPILED, pattern, () => RE2JS.compile(pattern));
  } catch (error) {
    throw error instanceof RE2JSException ? new CallError(error.message) : error;
  }
}
