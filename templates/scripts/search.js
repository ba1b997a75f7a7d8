// The search dialog. Pagefind and its index are loaded when it first opens.

const PAGES_AT_ONCE = 10;
const HEADINGS_OF_A_PAGE = 3;
const TYPING_PAUSE = 120;

const dialog = document.querySelector(".g-search");
let loading;

function loadPagefind() {
  const bundle = new URL(dialog.dataset.url, location.href);
  return loading ??= import(new URL("pagefind.js", bundle)).then(async (pagefind) => {
    const baseUrl = new URL("..", bundle).pathname;
    await pagefind.options({ basePath: bundle.pathname, baseUrl, excerptLength: 18 });
    return pagefind;
  });
}

function toItem({ url, meta, excerpt, sub_results: parts }) {
  const headings = parts.filter(({ anchor }) => anchor && anchor.element !== "h1");
  // The first part is the page's own when the words stand before any heading.
  const opening = parts[0] === headings[0] && headings.length ? "" : parts[0]?.excerpt ?? excerpt;
  const item = document.createElement("li");
  item.append(toLink({ url, title: meta.title, excerpt: opening }));
  item.append(...headings.slice(0, HEADINGS_OF_A_PAGE).map(toLink));
  return item;
}

/** An excerpt is text but for its marks, so nothing else in it is read as HTML. */
function toLink({ url, title, excerpt }) {
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const pieces = excerpt.split(/<\/?mark>/).map((piece, index) => {
    const textContent = piece.replaceAll("&lt;", "<").replaceAll("&gt;", ">");
    return index % 2 ? element("mark", { textContent }) : textContent;
  });
  const link = element("a", { href: url });
  link.append(element("strong", { textContent: title }), ...pieces);
  return link;
}

function setUp() {
  const input = dialog.querySelector("input");
  const status = dialog.querySelector("[role=status]");
  const list = dialog.querySelector("ol");
  const more = dialog.querySelector(":scope > button");
  let wanted = PAGES_AT_ONCE;
  let searching;

  const search = async () => {
    const query = input.value;
    try {
      const found = await (await loadPagefind()).debouncedSearch(query, {}, TYPING_PAUSE);
      if (!found) return;
      const { results } = found;
      const pages = await Promise.all(results.slice(0, wanted).map((result) => result.data()));
      if (query !== input.value) return;
      list.replaceChildren(...pages.map(toItem));
      more.hidden = results.length <= wanted;
      const count = results.length ? `${dialog.dataset.found} ${results.length}` : dialog.dataset.none;
      status.textContent = query.trim() && count;
    } catch {
      loading = undefined;
      status.textContent = dialog.dataset.failed;
    }
  };
  input.addEventListener("input", () => {
    wanted = PAGES_AT_ONCE;
    searching = search();
  });
  more.addEventListener("click", async () => {
    const firstNew = wanted;
    wanted += PAGES_AT_ONCE;
    await search();
    list.children[firstNew]?.querySelector("a").focus();
  });

  const open = () => {
    dialog.showModal();
    input.focus();
    input.select();
    // A failure is told when the reader searches.
    loadPagefind().catch(() => {});
  };
  document.querySelector(".g-open-search").addEventListener("click", open);
  addEventListener("keydown", (event) => {
    const isTyping = event.composedPath()[0].closest?.("input, textarea, select, [contenteditable]");
    if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    open();
  });
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || target.closest("a")) dialog.close();
  });
  dialog.addEventListener("keydown", async (event) => {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      const stops = [input, ...list.querySelectorAll("a"), ...more.hidden ? [] : [more]];
      stops.at((stops.indexOf(event.target) + step) % stops.length).focus();
    } else if (event.key === "Enter" && event.target === input) {
      event.preventDefault();
      await searching;
      list.querySelector("a")?.click();
    } else if (event.key === "Escape") {
      // By itself it would only empty the field.
      event.preventDefault();
      dialog.close();
    }
  });
}

if (dialog) setUp();
