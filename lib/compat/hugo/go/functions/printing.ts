/** `fmt` and `debug`. */
import type { Namespace } from "../template/context.ts";
import { toText } from "../template/convert.ts";
import { toJSON } from "../template/json.ts";
import { show, sprint } from "../template/print.ts";
import { sprintf } from "../template/printf.ts";
import { GoObject, type GoType } from "../template/values.ts";

export const FMT: Namespace = {
  Print: (...values) => sprint(values),
  Printf: (format, ...values) => sprintf(toText(format), values),
  Println: (...values) => `${values.map(show).join(" ")}\n`,
};

/** Hugo's, too, measures nothing unless its log is asked for. */
const TIMER: GoType<null> = { name: "debug.Timer", methods: { Stop: () => "" } };

const VISIBLE: Readonly<Record<string, string>> = {
  " ": "[SPACE]",
  "\t": "[TAB]",
  "\n": "[NEWLINE]\n",
  "\r": "[CR]",
  "\v": "[VTAB]",
};

export const DEBUG: Namespace = {
  Dump: (value) => toJSON(value, { indent: "  " }),
  Timer: () => GoObject.of(TIMER, null),
  VisualizeSpaces: (text) => toText(text).replace(/[ \t\n\r\v]/g, (space) => VISIBLE[space]),
};
