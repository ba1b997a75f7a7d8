/** What esbuild has to say of stylesheets and scripts, at the places in their sources. */
import { type Diagnostic, SourceError } from "../../diagnostic.ts";
import { diagnosticOf, type Esbuild, textBefore } from "../bundling/esbuild.ts";
import type { SourceFiles } from "./source_files.ts";

/** esbuild passes over a mistake in CSS, as a browser does. Its other warnings are a linter's. */
export function warningsOf(warnings: readonly Esbuild.Message[], sources: SourceFiles): Diagnostic[] {
  const problems = warnings.filter(({ id, location }) =>
    /^(css-syntax-error|invalid-@|js-comment-in-css|import-is-undefined)/.test(id) &&
    sources.isOwn(location?.file ?? "")
  );
  return problems.map((each) => ({ ...placed(each, sources), severity: "warning" }));
}

/** The lines of what Sass or Tailwind has made are not those of the source, so there the text is searched for. */
export function placed(message: Esbuild.Message, sources: SourceFiles): Diagnostic {
  const { location } = message;
  const file = location && sources.locate(location.file);
  if (message.detail instanceof SourceError || !file || !sources.origins.has(file)) {
    return diagnosticOf(message);
  }
  const text = textBefore({ ...location, column: location.column + location.length })
    .slice(textBefore(location).length).replace(/^["']|["']$/g, "");
  return { ...diagnosticOf(message), line: undefined, column: undefined, ...sources.placeOf(text, file) };
}
