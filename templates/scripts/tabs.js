// Turns titled panels into tabs. The sets of one group follow each other, and every choice is remembered.

/** A browser may forbid storage, and then tabs only forget. */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

/** Makes a panel's title into its button. */
function buttonFor(panel, id, index) {
  const title = panel.firstElementChild;
  const button = Object.assign(document.createElement("button"), { type: "button", role: "tab", id });
  button.append(...title.cloneNode(true).childNodes);
  if (!button.textContent.trim()) button.ariaLabel = index + 1;
  for (const key of ["tone", "gStyle"]) if (panel.dataset[key]) button.dataset[key] = panel.dataset[key];
  button.style.cssText = panel.style.cssText;
  title.hidden = true;
  Object.assign(panel, { id: `${id}-panel`, role: "tabpanel" });
  panel.setAttribute("aria-labelledby", id);
  button.setAttribute("aria-controls", panel.id);
  return button;
}

function listOf(buttons) {
  const list = Object.assign(document.createElement("div"), { className: "g-tab-list", role: "tablist" });
  list.append(...buttons);
  list.addEventListener("keydown", (event) => {
    const at = buttons.indexOf(event.target);
    const forward = list.matches(":dir(rtl)") ? -1 : 1;
    const to = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const button = buttons.at(to % buttons.length);
    button.click();
    button.focus();
  });
  return list;
}

function setUp(box, number) {
  const key = `gossamer-tab-${box.dataset.group || `${location.pathname}#${number}`}`;
  const panels = [...box.querySelectorAll(":scope > .g-tab")];
  const buttons = panels.map((panel, index) => buttonFor(panel, `G-tab-${number}-${index}`, index));
  const names = buttons.map((button) => button.textContent.trim().toLowerCase() || button.ariaLabel);

  const show = (chosen) => {
    for (const [index, button] of buttons.entries()) {
      button.ariaSelected = index === chosen;
      button.tabIndex = index === chosen ? 0 : -1;
      panels[index].hidden = index !== chosen;
    }
  };
  const showNamed = (name) => {
    if (names.includes(name)) show(names.indexOf(name));
  };
  const choose = (index) => {
    const before = box.getBoundingClientRect().top;
    for (const set of sets) if (set.key === key) set.showNamed(names[index]);
    show(index);
    withStorage((storage) => storage.setItem(key, names[index]));
    // Tabs of the same group further up may have changed their height.
    scrollBy(0, box.getBoundingClientRect().top - before);
  };

  buttons.forEach((button, index) => button.addEventListener("click", () => choose(index)));
  panels[0]?.before(listOf(buttons));
  show(Math.max(0, panels.findIndex((panel) => "selected" in panel.dataset)));
  showNamed(withStorage((storage) => storage.getItem(key)));
  return { key, showNamed };
}

const sets = [...document.querySelectorAll(".g-tabs")].map(setUp);

/** A link into a closed tab opens it, and those around it. */
function revealTarget() {
  const target = document.querySelector(":target");
  for (let panel; (panel = target?.closest(".g-tab[hidden]"));) {
    document.getElementById(panel.getAttribute("aria-labelledby")).click();
    target.scrollIntoView();
  }
}
addEventListener("hashchange", revealTarget);
addEventListener("load", revealTarget);
