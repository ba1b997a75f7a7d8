/** Where the search index is published, on each host. */
export const INDEX_FOLDER = "pagefind/";

const IN_INDEX = new RegExp(`^([\\w-]+/)?${INDEX_FOLDER}`);

/** Whether a path of the output is in the folder of a host's index. */
export function isInIndex(path: string): boolean {
  return path.includes(INDEX_FOLDER) && IN_INDEX.test(path);
}
