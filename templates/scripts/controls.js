// Copy buttons, tabs and the lightbox.

function create(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

for (const block of navigator.clipboard ? document.querySelectorAll(".g-code") : []) {
  const button = create(
    "button",
    { type: "button", class: "g-copy", "aria-live": "polite" },
    block.dataset.copy,
  );
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(block.querySelector("code").textContent.replace(/\n$/, ""));
    button.textContent = block.dataset.copied;
    setTimeout(() => button.textContent = block.dataset.copy, 1500);
  });
  block.append(button);
}

/** A browser may forbid storage, and then tabs only forget. */
function storage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

const sets = [...document.querySelectorAll(".g-tabs")].map((box, number) => {
  const panels = [...box.querySelectorAll(":scope > .g-tab")], { group } = box.dataset;
  const buttons = panels.map((panel, index) => {
    const title = panel.firstElementChild, id = `G-tab-${number}-${index}`;
    const button = create("button", { type: "button", role: "tab", id, "aria-controls": `${id}-panel` });
    button.append(...title.cloneNode(true).childNodes);
    if (!button.textContent.trim()) button.ariaLabel = index + 1;
    if (panel.dataset.tone) button.dataset.tone = panel.dataset.tone;
    button.style.cssText = panel.style.cssText;
    Object.assign(panel, { id: `${id}-panel`, role: "tabpanel" }).setAttribute("aria-labelledby", id);
    title.hidden = true;
    button.addEventListener("click", () => choose(index));
    return button;
  });
  const names = buttons.map((button) => button.textContent.trim() || button.ariaLabel);
  const show = (chosen) =>
    buttons.forEach((button, index) => {
      button.ariaSelected = index === chosen;
      button.tabIndex = index === chosen ? 0 : -1;
      panels[index].hidden = index !== chosen;
    });
  const choose = (index) => {
    const before = box.getBoundingClientRect().top;
    for (const set of sets) if (group && set.group === group) set.showNamed(names[index]);
    show(index);
    if (group) storage((store) => store.setItem(`gossamer-tab-${group}`, names[index]));
    // Tabs of the same group further up may have changed their height.
    scrollBy(0, box.getBoundingClientRect().top - before);
  };
  const list = create("div", { class: "g-tab-list", role: "tablist" }, ...buttons);
  list.addEventListener("keydown", (event) => {
    const at = buttons.indexOf(event.target), forward = list.matches(":dir(rtl)") ? -1 : 1;
    const to = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    buttons.at(to % buttons.length).click();
    buttons.at(to % buttons.length).focus();
  });
  panels[0]?.before(list);
  show(Math.max(0, names.indexOf(group && storage((store) => store.getItem(`gossamer-tab-${group}`)))));
  return { group, showNamed: (name) => names.includes(name) && show(names.indexOf(name)) };
});

/** A link into a closed tab opens it. */
function revealTarget() {
  const target = document.querySelector(":target");
  for (let panel = target; (panel = panel?.parentElement?.closest(".g-tab[hidden]"));) {
    document.getElementById(panel.getAttribute("aria-labelledby")).click();
    target.scrollIntoView();
  }
}
addEventListener("hashchange", revealTarget);
addEventListener("load", revealTarget);

function enlarge(source) {
  const copy = source.src
    ? create("img", { src: source.src, alt: source.alt })
    : source.querySelector("svg")?.cloneNode(true);
  if (!copy) return;
  const dialog = create("dialog", { class: "g-lightbox", "aria-label": source.alt || document.title }, copy);
  dialog.addEventListener("click", () => dialog.close());
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}

for (const source of document.querySelectorAll("[data-lightbox]:not(a *, button *, summary *)")) {
  // An image without a text alternative is decoration, which the keyboard passes over.
  if (source.alt !== "") source.tabIndex = 0;
  source.addEventListener("click", () => enlarge(source));
  source.addEventListener("keydown", (event) => event.key === "Enter" && enlarge(source));
}
