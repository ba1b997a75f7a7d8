// The search dialog. Pagefind and its index are loaded when it first opens.

const dialog = document.querySelector(".g-search");
if (dialog) setUp();

function setUp() {
  const [input, status, list] = ["input", "[role=status]", "ol"].map((selector) =>
    dialog.querySelector(selector)
  );
  const bundle = new URL(dialog.dataset.url, location.href);
  let loading;
  const load = () =>
    loading ??= import(new URL("pagefind.js", bundle)).then(async (pagefind) => {
      await pagefind.options({
        basePath: bundle.pathname,
        baseUrl: new URL("..", bundle).pathname,
        excerptLength: 18,
      });
      return pagefind;
    });
  const open = () => {
    dialog.showModal();
    input.select();
    load().catch(() => {});
  };

  document.querySelector(".g-open-search").addEventListener("click", open);
  addEventListener("keydown", (event) => {
    const isTyping = event.target.closest?.("input, textarea, select, [contenteditable]");
    if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    open();
  });
  dialog.addEventListener(
    "click",
    ({ target }) => (target === dialog || target.closest("a")) && dialog.close(),
  );
  dialog.addEventListener("keydown", (event) => {
    const stops = [input, ...list.querySelectorAll("a")], step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step) stops.at((stops.indexOf(event.target) + step) % stops.length).focus();
    else if (event.key === "Enter" && event.target === input) stops[1]?.click();
    else if (event.key === "Escape") dialog.close();
    else return;
    event.preventDefault();
  });

  input.addEventListener("input", async () => {
    const query = input.value;
    try {
      const search = await (await load()).debouncedSearch(query, {}, 120);
      const pages = await Promise.all(search?.results.slice(0, 12).map((result) => result.data()) ?? []);
      if (!search || query !== input.value) return;
      list.replaceChildren(...pages.map(toItem));
      status.textContent = pages.length || !query.trim() ? "" : dialog.dataset.none;
    } catch {
      loading = undefined;
      status.textContent = dialog.dataset.failed;
    }
  });
}

function toItem({ url, meta, excerpt, sub_results: parts }) {
  const item = document.createElement("li"),
    headings = parts.filter(({ anchor }) => anchor && anchor.element !== "h1").slice(0, 3);
  item.append(
    toLink({ url, title: meta.title, excerpt: headings.length ? "" : excerpt }),
    ...headings.map(toLink),
  );
  return item;
}

/** An excerpt is text but for its marks, so nothing else in it is read as HTML. */
function toLink({ url, title, excerpt }) {
  const link = Object.assign(document.createElement("a"), { href: url });
  link.append(Object.assign(document.createElement("strong"), { textContent: title }));
  excerpt.split(/<\/?mark>/).forEach((piece, index) => {
    const text = piece.replaceAll("&lt;", "<").replaceAll("&gt;", ">");
    link.append(index % 2 ? Object.assign(document.createElement("mark"), { textContent: text }) : text);
  });
  return link;
}
