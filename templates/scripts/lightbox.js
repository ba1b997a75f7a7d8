// Shows a picture or a diagram as large as the window, until a click or Escape.

function enlarge(source) {
  const copy = source.src
    ? Object.assign(new Image(), { src: source.src, alt: source.alt })
    : source.querySelector("svg")?.cloneNode(true);
  if (!copy) return;
  const dialog = document.createElement("dialog");
  Object.assign(dialog, { className: "g-lightbox", ariaLabel: source.alt || document.title });
  dialog.addEventListener("click", () => dialog.close());
  dialog.addEventListener("close", () => dialog.remove());
  dialog.append(copy);
  document.body.append(dialog);
  dialog.showModal();
}

for (const source of document.querySelectorAll("[data-lightbox]:not(a *, button *, summary *)")) {
  // An image without a text alternative is decoration, which the keyboard passes over.
  if (source.alt !== "") source.tabIndex = 0;
  source.addEventListener("click", () => enlarge(source));
  source.addEventListener("keydown", ({ key }) => {
    if (key === "Enter") enlarge(source);
  });
}
