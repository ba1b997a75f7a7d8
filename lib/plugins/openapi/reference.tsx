/** @jsxImportSource npm:preact@11.3.0 */
/** A static reference of the operations in an OpenAPI or Swagger file. */
import {
  type ComponentChildren,
  type ShortcodeProps,
  useGossamer,
  type VNode,
} from "../../../components/kit.ts";
import { useFailure } from "../../../components/shortcodes/arguments.ts";
import { SourceError } from "../../diagnostic.ts";
import { parseData } from "../../text/data.ts";
import { type Fields, isTable, toList, toText } from "../../text/fields.ts";
import { isAbsoluteURL } from "../../text/urls.ts";

const TONES = {
  get: "info",
  post: "tip",
  put: "warning",
  patch: "warning",
  delete: "caution",
  head: "grey",
  options: "grey",
  trace: "grey",
};

export function OpenAPI(props: ShortcodeProps): ComponentChildren {
  const { readText, report, use, markdown } = useGossamer();
  const src = props.params.src ?? "";
  const fail = useFailure(props, "openapi");
  if (isAbsoluteURL(src)) {
    report(
      "warning",
      "an OpenAPI file on another host is only linked",
      "put a copy beside the page to show its operations",
    );
    return (
      <p>
        <a href={/^https?:/i.test(src) ? src : undefined}>{src}</a>
      </p>
    );
  }
  const text = readText(src);
  if (text === undefined) return fail(`there is no OpenAPI file "${src}"`);
  let spec: unknown;
  try {
    spec = parseData(text, /^\s*\{/.test(text) ? "json" : "yaml");
  } catch (error) {
    if (error instanceof SourceError) {
      return fail(`${src}:${error.diagnostic.line}: ${error.diagnostic.message}`);
    }
    throw error;
  }
  if (!isTable(spec) || !isTable(spec.paths)) return fail(`${src} has no "paths"`);
  use("content");
  const root = spec;
  const info = resolve(spec.info, root);
  return (
    <div class="g-api">
      <p>
        <strong>{toText(info.title)}</strong>{" "}
        <span class="g-badge">
          <span>{toText(info.version)}</span>
        </span>
      </p>
      <div>{markdown(toText(info.description) ?? "")}</div>
      {Object.entries(spec.paths).map(([path, typed]) => {
        const item = resolve(typed, root);
        return Object.entries(TONES).filter(([method]) => isTable(item[method])).map(([method, tone]) => (
          <details class="g-box" data-tone={tone}>
            <summary class="g-box-title">
              <span>
                {method.toUpperCase()} <code>{path}</code>{" "}
                <small>{toText((item[method] as Fields).summary)}</small>
              </span>
            </summary>
            <Operation operation={item[method] as Fields} shared={toList(item.parameters)} root={root} />
          </details>
        ));
      })}
    </div>
  );
}

function Operation(
  { operation, shared, root }: { operation: Fields; shared: readonly unknown[]; root: Fields },
): VNode {
  const { site, markdown, components: { Table } } = useGossamer();
  const about = ({ description }: Fields): ComponentChildren => markdown(toText(description) ?? "");
  const parameters = [...shared, ...toList(operation.parameters)].map((each) => resolve(each, root));
  if (operation.requestBody) {
    parameters.push({ name: "body", in: "body", ...resolve(operation.requestBody, root) });
  }
  const responses = Object.entries(resolve(operation.responses, root)).map(([status, each]) =>
    [status, resolve(each, root)] as const
  );
  const table = (first: string, rows: ComponentChildren[][]): ComponentChildren =>
    rows.length > 0 && (
      <Table
        align={[]}
        header={[first, "type", "description"].map((id) => site.t(id))}
        rows={rows}
      />
    );
  return (
    <div class="g-box-body">
      <div>{about(operation)}</div>
      {table(
        "parameter",
        parameters.map((each) => [
          [
            <code>{toText(each.name)}</code>,
            each.required === true && " *",
            " ",
            <small>{toText(each.in)}</small>,
          ],
          typeOf(each),
          about(each),
        ]),
      )}
      {table(
        "response",
        responses.map(([status, each]) => [<code>{status}</code>, typeOf(each), about(each)]),
      )}
    </div>
  );
}

/** Follows a `$ref` within the file. */
function resolve(value: unknown, root: Fields): Fields {
  if (!isTable(value)) return {};
  if (typeof value.$ref !== "string" || !value.$ref.startsWith("#/")) return value;
  const target = value.$ref.split("/").slice(1)
    .reduce(
      (table: unknown, key) =>
        isTable(table) ? table[key.replaceAll("~1", "/").replaceAll("~0", "~")] : undefined,
      root,
    );
  return isTable(target) ? target : {};
}

function typeOf(value: unknown): string {
  if (!isTable(value)) return "";
  if (typeof value.$ref === "string") return value.$ref.split("/").at(-1)!;
  if (isTable(value.content)) return typeOf(Object.values(value.content)[0]);
  if (value.schema) return typeOf(value.schema);
  if (Array.isArray(value.enum)) return value.enum.join(" | ");
  return value.type === "array" ? `${typeOf(value.items)}[]` : toList(value.type).join(" | ");
}
