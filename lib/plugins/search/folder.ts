/** Where the search index is published, on each host. */
export const INDEX_FOLDER = "pagefind/";
