/** What stops a template that would never end, or would fill the memory. */
import { LIMITS } from "../../../../limits.ts";
import { countOf } from "../../../../text/words.ts";
import { BudgetError, LimitError } from "./errors.ts";
import { isDict, isList, Safe, textOf, type Value } from "./values.ts";

const CHARACTERS_A_STEP = 32;
const CHARACTERS_READ_A_STEP = 64;
const ITEMS_A_STEP = 16;
const SPENDINGS_A_GLANCE = 32;

/**
 * Work is counted in steps, so that a template fails on every machine or on none. The clock is for the few
 * functions whose cost the size of their arguments does not show.
 */
export class Budget {
  #steps = 0;
  #spendings = 0;
  #depth = 0;
  /** Set at the first glance at the clock, which most templates end before. */
  #deadline?: number;

  constructor(
    readonly mostSteps: number = LIMITS.templateSteps,
    readonly mostSeconds: number = LIMITS.templateSeconds,
  ) {}

  spend(steps: number): void {
    if ((this.#steps += steps) > this.mostSteps) {
      throw new BudgetError(`it takes over ${countOf(this.mostSteps, "step")}`);
    }
    if (++this.#spendings % SPENDINGS_A_GLANCE) return;
    const now = performance.now();
    if (now > (this.#deadline ??= now + this.mostSeconds * 1000)) {
      throw new BudgetError(`it takes over ${this.mostSeconds} seconds`);
    }
  }

  /** Pays for the texts that a function is given, which cost less to read than to make. */
  spendOnReading(args: readonly Value[]): void {
    for (const each of args) this.#steps += (textOf(each)?.length ?? 0) / CHARACTERS_READ_A_STEP;
  }

  /** Pays for a call by the size of its result. */
  spendOn(result: Value): void {
    const text = result instanceof Safe ? result.text : result;
    if (typeof text === "string") this.spend(1 + checkLength(text.length) / CHARACTERS_A_STEP);
    else this.spend(1 + (isList(result) ? checkCount(result.length) / ITEMS_A_STEP : 0));
  }

  /** Runs a template from within another. */
  descend<T>(run: () => T): T {
    if (this.#depth >= LIMITS.templateDepth) {
      throw new LimitError(`templates call each other over ${LIMITS.templateDepth} deep`);
    }
    this.#depth++;
    try {
      return run();
    } finally {
      this.#depth--;
    }
  }
}

export function checkLength(characters: number): number {
  if (characters <= LIMITS.textBytes) return characters;
  throw new LimitError(`a text would have over ${countOf(LIMITS.textBytes, "character")}`);
}

export function checkCount(items: number): number {
  if (items <= LIMITS.templateItems) return items;
  throw new LimitError(`a list would have over ${countOf(LIMITS.templateItems, "item")}`);
}

/** For what walks a whole value. A list that holds another twice can be small in memory and endless to walk. */
export function checkSize(root: Value): void {
  let items = 0, characters = 0;
  const walk = (value: Value): void => {
    checkCount(items++);
    const text = value instanceof Safe ? value.text : value;
    if (typeof text === "string") checkLength(characters += text.length);
    else if (isList(value) || isDict(value)) Object.values(value).forEach(walk);
  };
  walk(root);
}
