import { extensionOf, folderOf, nameOf, withoutExtension } from "../../../text/paths.ts";
import { callFunction } from "../go/template/execute.ts";
import type { Value } from "../go/template/values.ts";
import { running } from "../run.ts";
import { struct } from "./structs.ts";

/** A page's `.File`. */
export function fileObject(
  { path, file }: { path: string; file: string },
  code: string,
  isBundle: boolean,
): Value {
  const { root, languages } = running().scope.rendering.renderer.site.project;
  const [folder, base] = [folderOf(path), withoutExtension(nameOf(path))];
  const stem = languages.some(({ code }) => code === extensionOf(base)) ? withoutExtension(base) : base;
  return struct("*source.File", {
    BaseFileName: base,
    ContentBaseName: isBundle || stem === "_index" ? nameOf(folder) : stem,
    Dir: `${folder}/`,
    Ext: extensionOf(path),
    Extension: extensionOf(path),
    get FileInfo(): Value {
      const source = file.slice(0, -path.length - 1);
      return {
        Meta: { BaseDir: root, SourceRoot: `${root}/${source}`, Filename: `${root}/${file}`, Lang: code },
      };
    },
    Filename: `${root}/${file}`,
    IsContentAdapter: false,
    Lang: code,
    LogicalName: nameOf(path),
    Path: path,
    Section: folder.split("/")[0],
    String: path,
    TranslationBaseName: stem,
    get UniqueID(): Value {
      return callFunction("md5", [path], running());
    },
  });
}
