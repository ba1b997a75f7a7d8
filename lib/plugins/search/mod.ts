/** Search, through Pagefind. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { INDEX_FOLDER } from "./folder.ts";
import { obstacleToSearch } from "./pagefind.ts";
import { searchableOf } from "./searchable.ts";
import { updateIndex } from "./update.ts";

export default {
  name: "search",
  search: {
    folder: INDEX_FOLDER,
    obstacle: obstacleToSearch,
    // The theme marks the text of the pages that are to be found. In a frame of a site's own, search is asked for.
    describe(html, { page: { language, source }, assets }) {
      const searchable = searchableOf(html, language.locale);
      const isIndexed = assets.has("theme") ? searchable.isMarked : language.settings.search && source;
      return isIndexed ? searchable : undefined;
    },
    update: updateIndex,
  },
} satisfies InternalPlugin;
