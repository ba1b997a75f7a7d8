// Opens the sidebar's branches, and the far parts of a long one, from the file that all pages share.

const sidebar = document.querySelector(".g-sidebar");
let branches;

/** The list of a branch's lines; nothing when the page was opened from disk, or the file cannot be had. */
async function loadBranch(name) {
  const url = new URL(sidebar.dataset.url, location.href);
  if (url.protocol === "file:") return undefined;
  branches ??= await fetch(url).then((response) => response.json()).catch(() => undefined);
  if (!branches?.[name]) return undefined;
  const template = document.createElement("template");
  template.innerHTML = `<ul>${branches[name]}</ul>`;
  // The addresses in the file are relative to it.
  for (const attribute of ["href", "src"]) {
    for (const element of template.content.querySelectorAll(`:is(a, img)[${attribute}]`)) {
      element.setAttribute(attribute, new URL(element.getAttribute(attribute), url));
    }
  }
  return template.content.firstElementChild;
}

/** The section's own page lists the same. */
function goToSection(item) {
  const link = item.querySelector(":scope > a");
  if (link) location.href = link.href;
}

async function showMore(link) {
  const item = link.parentElement;
  const list = await loadBranch(link.dataset.branch);
  if (!list) return goToSection(item);
  const count = Number(link.dataset.count);
  const all = [...list.children];
  const isBelow = item.previousElementSibling !== null;
  const added = isBelow ? all.slice(-count) : all.slice(0, count);
  item.replaceWith(...added);
  added.at(isBelow ? 0 : -1).querySelector("a")?.focus();
}

async function toggleBranch(button) {
  const item = button.parentElement;
  const ownList = () => item.querySelector(":scope > ul");
  const loaded = ownList() ?? await loadBranch(button.dataset.branch);
  if (!loaded) return goToSection(item);
  // A second click may have loaded it meanwhile.
  if (!ownList()) item.append(loaded);
  const opens = button.ariaExpanded !== "true";
  ownList().hidden = !opens;
  button.ariaExpanded = opens;
}

function scrollToCurrent() {
  const current = sidebar.querySelector("[aria-current]")?.getBoundingClientRect();
  if (current?.bottom > innerHeight) sidebar.scrollTop += current.top - innerHeight / 2;
}

if (sidebar) {
  sidebar.addEventListener("click", (event) => {
    const control = event.target.closest("[data-branch]");
    if (!control) return;
    event.preventDefault();
    if (control.matches("a")) showMore(control);
    else toggleBranch(control);
  });
  sidebar.addEventListener("toggle", scrollToCurrent);
  // A phone that is turned may get the sidebar beside the page while it is open over it.
  matchMedia("(width >= 60rem)").addEventListener("change", () => sidebar.togglePopover?.(false));
  scrollToCurrent();
}
