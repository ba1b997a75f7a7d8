/** The menu that a template's `@M` shows. */
import type { FolderMenuItem } from "../../contract/navigation.ts";
import { isHidden } from "../hiding.ts";
import { ancestorsOf, linkTitleOf } from "../page.ts";
import type { Page } from "../site.ts";

/** The entries of the page's folder. Below the top, Home and each folder on the way come first. */
export function folderMenu(page: Page): FolderMenuItem[] {
  const folder = page.kind === "page" ? page.parent! : page;
  const [home, ...way] = [folder, ...ancestorsOf(folder)].reverse();
  const itemOf = (each: Page): FolderMenuItem => ({
    url: each.url,
    label: linkTitleOf(each),
    current: each === page,
  });
  const listed = (folder.entries ?? folder.children).filter((each) => each.url && !isHidden(each));
  const entries = listed.map(itemOf);
  if (folder === home && home.entries) return entries;
  const trail = [
    { url: home.language.root ? home.url : "index.html", label: "Home", current: page === home },
    ...way.map(itemOf),
  ];
  const last = trail.at(-1)!;
  if (entries[0]?.url === last.url && entries[0].label === last.label) trail.pop();
  return [...trail.filter(({ url }) => url), ...entries];
}
