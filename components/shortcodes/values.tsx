/** @jsxImportSource npm:preact@11.3.0 */
/** Shortcodes that stand for an address or a value. */
import { toText, valueAt } from "../../lib/text/fields.ts";
import { type ComponentChildren, type ShortcodeProps, useGossamer } from "../kit.ts";
import { argument, usePhrase } from "./arguments.ts";

function useRef(props: ShortcodeProps, absolute: boolean): string {
  const options = { language: argument(props, "lang"), format: argument(props, "outputFormat", 1), absolute };
  return useGossamer().ref(argument(props, "path", 0) ?? "", options);
}

export function Ref(props: ShortcodeProps): string {
  return useRef(props, true);
}

export function Relref(props: ShortcodeProps): string {
  return useRef(props, false);
}

export function Param(props: ShortcodeProps): ComponentChildren {
  const { report } = useGossamer();
  const name = argument(props, "name", 0) ?? "";
  const value = props.page.param(name);
  if (value === undefined) report("warning", `neither the page nor the site has the parameter "${name}"`);
  return Array.isArray(value) ? value.join(", ") : toText(value);
}

export function SiteParam(props: ShortcodeProps): ComponentChildren {
  const { report } = useGossamer();
  const phrase = usePhrase();
  const name = argument(props, "name", 0) ?? "";
  const value = toText(valueAt(props.site.params, name));
  if (value === undefined) report("warning", `the site has no parameter "${name}"`);
  return value && (/^\S+:\/\/\S+$/.test(value) ? value : phrase(value));
}

/** The parser gives the call its file's blocks as inner text, so a call without any has found no file. */
export function Include(props: ShortcodeProps): ComponentChildren {
  const { report } = useGossamer();
  if (props.inner !== undefined) return props.children;
  const level = props.page.param("include.errorlevel");
  const message = `there is no file "${argument(props, "file", 0) ?? ""}" to include`;
  if (level !== "ignore") {
    report(
      level === "error" ? "error" : "warning",
      message,
      "it must be in the site, and neither hidden nor a draft",
    );
  }
}
