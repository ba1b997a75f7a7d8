// The switch between light and dark, and the drop-down menus.

document.querySelector(".g-scheme")?.addEventListener("click", () => {
  const { dataset } = document.documentElement;
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const chosen = (dataset.scheme || preferred) === "dark" ? "light" : "dark";
  // A reader who returns to the system's scheme follows it again when it changes.
  dataset.scheme = chosen === preferred ? "" : chosen;
  dispatchEvent(new Event("gossamer-scheme"));
  try {
    localStorage["gossamer-scheme"] = dataset.scheme;
  } catch {
    // Without storage the choice holds for this page.
  }
});

for (const menu of document.querySelectorAll(".g-drop")) {
  for (const type of ["click", "focusin"]) {
    addEventListener(type, ({ target }) => menu.open &&= menu.contains(target));
  }
  menu.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    menu.open = false;
    menu.querySelector("summary").focus();
  });
}
