// Draws Mermaid diagrams, and again when the colour scheme changes.

const diagrams = [...document.querySelectorAll(".g-diagram")].map((box) => ({
  box,
  source: box.textContent,
}));
let count = 0;
let drawing = Promise.resolve();

function optionsOf(box) {
  try {
    return JSON.parse(box.dataset.options ?? "{}");
  } catch {
    return {};
  }
}

async function drawAll() {
  for (const { box, source } of diagrams) {
    const { color, fontFamily } = getComputedStyle(box);
    // Light text means a dark page, whatever template or switch made it so.
    const isDark = Number(color.match(/[\d.]+/g)[1]) > 128;
    const defaults = {
      startOnLoad: false,
      suppressErrorRendering: true,
      look: "classic",
      theme: isDark ? "dark" : "neutral",
      fontFamily,
    };
    globalThis.mermaid.initialize({ ...defaults, ...optionsOf(box) });
    try {
      const { svg, bindFunctions } = await globalThis.mermaid.render(`G-diagram-${++count}`, source);
      box.innerHTML = svg;
      bindFunctions?.(box);
    } catch (error) {
      // The source stays, and says what is wrong with it.
      box.title = error.message;
    }
  }
}

/** Mermaid has one configuration, so it must finish one diagram before it starts another. */
function draw() {
  drawing = drawing.then(drawAll);
}

globalThis.mermaid.initialize({ startOnLoad: false });
addEventListener("gossamer-scheme", draw);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
draw();
