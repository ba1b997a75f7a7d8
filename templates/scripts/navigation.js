// The colour scheme, the drop-down menus, the sidebar's branches, and contents that follow the scroll.

const root = document.documentElement;

document.querySelector(".g-scheme")?.addEventListener("click", () => {
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const chosen = (root.dataset.scheme || preferred) === "dark" ? "light" : "dark";
  root.dataset.scheme = chosen === preferred ? "" : chosen;
  dispatchEvent(new Event("gossamer-scheme"));
  try {
    localStorage["gossamer-scheme"] = root.dataset.scheme;
  } catch {
    // Without storage the choice holds for this page.
  }
});

for (const type of ["click", "keydown"]) {
  addEventListener(type, ({ key, target }) => {
    for (const menu of document.querySelectorAll(".g-drop[open]")) {
      if (type === "click" ? !menu.contains(target) : key === "Escape") menu.open = false;
    }
  });
}

const sidebar = document.querySelector(".g-sidebar");
let branches;

/** The lines of a branch, from the file that all pages share. Its links are relative to that file. */
async function loadBranch(name) {
  const url = new URL(sidebar.dataset.url, location.href);
  branches ??= await (await fetch(url)).json();
  const list = document.createElement("ul");
  list.innerHTML = branches[name];
  for (const link of list.querySelectorAll("a")) link.href = new URL(link.getAttribute("href"), url);
  return list;
}

sidebar?.addEventListener("click", async (event) => {
  const control = event.target.closest("[data-branch]"), item = control?.parentElement;
  if (!control) return;
  event.preventDefault();
  try {
    if (control.matches("a")) {
      const all = [...(await loadBranch(control.dataset.branch)).children],
        count = Number(control.dataset.count);
      const added = item.previousElementSibling ? all.slice(-count) : all.slice(0, count);
      item.replaceWith(...added);
      added[0].querySelector("a")?.focus({ preventScroll: true });
      return;
    }
    const list = item.querySelector(":scope > ul") ?? await loadBranch(control.dataset.branch);
    const opens = control.ariaExpanded !== "true";
    if (!item.querySelector(":scope > ul")) item.append(list);
    list.hidden = !opens;
    control.ariaExpanded = opens;
  } catch {
    // From disk the file cannot be fetched, and the section's own page lists the same.
    const link = item.querySelector("a");
    if (link) location.href = link.href;
  }
});

function showCurrent() {
  const current = sidebar.querySelector("[aria-current]")?.getBoundingClientRect();
  if (current?.bottom > innerHeight) sidebar.scrollTop += current.top - innerHeight / 2;
}
sidebar?.addEventListener("toggle", showCurrent);
if (sidebar) showCurrent();

const entries = [...document.querySelectorAll(".g-contents a")]
  .map((link) => ({ link, heading: document.getElementById(decodeURIComponent(link.hash.slice(1))) }))
  .filter(({ heading }) => heading);

function markHeading() {
  const isAtEnd = scrollY > 0 && innerHeight + scrollY >= root.scrollHeight - 2;
  const reached = entries.findLast(({ heading }) =>
    isAtEnd || heading.getBoundingClientRect().top < innerHeight / 4
  );
  for (const entry of entries) entry.link.ariaCurrent = entry === reached ? "location" : null;
}
addEventListener("scroll", markHeading, { passive: true });
markHeading();
