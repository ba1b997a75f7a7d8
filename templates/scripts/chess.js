// Replays a game on its board: by a click on a move, by the buttons, or by the arrow keys.

const KEYS = { ArrowLeft: "previous", ArrowRight: "next", Home: "first", End: "last" };

const movesOf = (line) => [...line.children].filter((child) => child.matches(".g-game-move"));

/** The move before one. The first of a variation follows what its alternative follows. */
function before(move) {
  const line = move.parentElement, moves = movesOf(line), index = moves.indexOf(move);
  if (index > 0 || !line.matches("span")) return moves[index - 1];
  let alternative = line;
  while (alternative && !alternative.matches(".g-game-move")) {
    alternative = alternative.previousElementSibling;
  }
  return alternative ? before(alternative) : undefined;
}

function draw(replay, fen, squares) {
  const cells = [...fen.split(" ")[0].replace(/\d/g, (count) => ".".repeat(count)).replaceAll("/", "")];
  const sides = { white: [], black: [] };
  const pieces = cells.flatMap((piece, at) => {
    const shape = piece !== "." && replay.querySelector(`[data-piece="${piece}"]`)?.cloneNode();
    if (!shape) return [];
    shape.setAttribute("transform", `translate(${at % 8 * 40} ${(at >> 3) * 40})`);
    sides[piece < "a" ? "white" : "black"].push(
      piece.toUpperCase().replace("P", "") + "abcdefgh"[at % 8] + (8 - (at >> 3)),
    );
    return shape;
  });
  const marks = squares.replace(
    /(.)(.)/g,
    (_, file, rank) => `M${"abcdefgh".indexOf(file) * 40} ${(8 - rank) * 40}h40v40h-40z`,
  );
  replay.querySelector(".g-board-pieces")?.replaceChildren(...pieces);
  replay.querySelector(".g-board-move")?.setAttribute("d", marks);
  const label = Object.entries(sides).map(([side, men]) => `${replay.dataset[side]}: ${men.join(", ")}.`)
    .join(" ");
  replay.querySelector("svg")?.setAttribute("aria-label", label);
}

for (const game of document.querySelectorAll(".g-game")) {
  const replay = game.querySelector(".g-game-replay"), main = game.querySelector("div.g-game-line");
  let current;
  const go = (move) => {
    current?.removeAttribute("aria-current");
    current = move;
    move?.setAttribute("aria-current", "step");
    draw(replay, (move ?? game).dataset.fen, move?.dataset.squares ?? "");
  };
  const step = (name) => {
    const moves = movesOf(current?.parentElement ?? main);
    if (name === "next") go(moves[moves.indexOf(current) + 1] ?? current);
    else if (name === "previous") go(current && before(current));
    else go(name === "last" ? movesOf(main).at(-1) : undefined);
  };
  for (const move of game.querySelectorAll(".g-game-move")) {
    Object.assign(move, { role: "button", tabIndex: -1 });
  }
  game.querySelector(".g-game-buttons").hidden = false;
  game.addEventListener("click", ({ target }) => {
    if (target.matches(".g-game-move")) go(target);
    else if (target.dataset.step) step(target.dataset.step);
    // Safari gives a clicked button no focus, and the keys need it to be in the game.
    target.closest(".g-game-move, button")?.focus({ preventScroll: true });
  });
  game.addEventListener("keydown", (event) => {
    if (!KEYS[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // Older templates load scripts that listen for the same keys.
    event.stopPropagation();
    step(KEYS[event.key]);
  });
}
