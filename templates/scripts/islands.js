// Fetches and starts each island of a page when its time has come. It needs no Preact, so that a lazy one costs little.
const TAG = "gossamer-island";
const seen = new WeakSet();

// An element without a box is never in view, so those within it are watched.
const boxesIn = (element) =>
  [...element.children].filter((child) => !child.matches("template,style,script"))
    .flatMap((child) => getComputedStyle(child).display === "contents" ? boxesIn(child) : child);

const WAITS = {
  // Safari has no idle callback.
  idle: (_, done) => (globalThis.requestIdleCallback ?? setTimeout)(done),
  visible(island, done) {
    const boxes = boxesIn(island);
    const marker = boxes.length ? undefined : island.appendChild(document.createElement("span"));
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      marker?.remove();
      done();
    });
    for (const box of marker ? [marker] : boxes) observer.observe(box);
  },
};

async function start(island) {
  const { name, version, when } = island.dataset;
  // Read before any island among these children has changed them.
  const markup = [...island.querySelectorAll("gossamer-slot,template[data-slot]")]
    .find((each) => each.closest(TAG) === island)?.innerHTML;
  if (when) await new Promise((done) => queueMicrotask(() => WAITS[when](island, done)));
  const script = new URL(`${name}.js${version ? `?${version}` : ""}`, import.meta.url);
  (await import(script.href)).default(island, markup);
}

// An island may enter the page later, within the children of another.
customElements.define(
  TAG,
  class extends HTMLElement {
    connectedCallback() {
      if (!seen.has(this)) start(this);
      seen.add(this);
    }
  },
);
