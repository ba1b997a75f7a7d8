// Replays a game on its board: by a click on a move, by the buttons, or by the arrow keys.

const MOVE = ".g-game-move";
const VARIATION = "span.g-game-line";
const FILES = "abcdefgh";
const SIZE = 40;
const KEYS = {
  ArrowLeft: "previous",
  ArrowRight: "next",
  ArrowDown: "enter",
  ArrowUp: "leave",
  Home: "first",
  End: "last",
};

const movesOf = (line) => [...line.querySelectorAll(`:scope > ${MOVE}`)];

/** The nearest move or variation on one side of a move or a variation. */
function neighbour(element, side) {
  do element = element[side]; while (element && !element.matches(`${MOVE}, ${VARIATION}`));
  return element;
}

/** The move that a variation stands for; nothing for the main line. */
function replacedBy(line) {
  if (!line.matches(VARIATION)) return undefined;
  const previous = neighbour(line, "previousElementSibling");
  return previous?.matches(VARIATION) ? replacedBy(previous) : previous;
}

/** The first move of a variation follows what the move that it replaces follows. */
function moveBefore(move) {
  const moves = movesOf(move.parentElement);
  if (move !== moves[0]) return moves[moves.indexOf(move) - 1];
  const replaced = replacedBy(move.parentElement);
  return replaced && moveBefore(replaced);
}

/** The next thing that could be played instead of a move. */
function alternativeTo(move) {
  const startsLine = move === movesOf(move.parentElement)[0];
  const variation = [move, ...startsLine ? [move.parentElement] : []]
    .map((each) => neighbour(each, "nextElementSibling")).find((each) => each?.matches(VARIATION));
  return variation && movesOf(variation)[0];
}

function menOf(fen) {
  const rows = fen.split(" ")[0].replace(/\d/g, (count) => ".".repeat(count)).split("/");
  return rows.flatMap((squares, row) => [...squares].map((piece, column) => ({ piece, column, row })))
    .filter(({ piece }) => piece !== ".");
}

function describe(men, side) {
  return [...side].flatMap((kind) => men.filter(({ piece }) => piece === kind))
    .map(({ piece, column, row }) => piece.toUpperCase().replace("P", "") + FILES[column] + (8 - row))
    .join(", ");
}

/** A site's own Board may lack any of the parts. */
function draw(replay, { fen, squares = "" }) {
  const men = menOf(fen);
  const shapes = men.flatMap(({ piece, column, row }) => {
    const shape = replay.querySelector(`defs [data-piece="${piece}"]`)?.cloneNode(true);
    shape?.setAttribute("transform", `translate(${column * SIZE} ${row * SIZE})`);
    return shape ?? [];
  });
  const outline = (_, file, rank) => `M${FILES.indexOf(file) * SIZE} ${(8 - rank) * SIZE}h40v40h-40z`;
  const { white, black } = replay.dataset;
  const label = `${white}: ${describe(men, "KQRBNP")}. ${black}: ${describe(men, "kqrbnp")}.`;
  replay.querySelector(".g-board-pieces")?.replaceChildren(...shapes);
  replay.querySelector(".g-board-move")?.setAttribute("d", squares.replace(/(.)(.)/g, outline));
  replay.querySelector(".g-board")?.setAttribute("aria-label", label);
}

/** @returns A function that takes a step by its name, and tells whether there was one to take. */
function setUp(game) {
  const replay = game.querySelector(".g-game-replay");
  const mainLine = game.querySelector("div.g-game-line");
  let current;

  const go = (move) => {
    current?.removeAttribute("aria-current");
    current = move;
    move?.setAttribute("aria-current", "step");
    draw(replay, (move ?? game).dataset);
  };
  const step = (name) => {
    const line = current?.parentElement ?? mainLine;
    const moves = movesOf(line);
    const destinations = {
      first: () => undefined,
      previous: () => current && moveBefore(current),
      next: () => moves[moves.indexOf(current) + 1] ?? current,
      last: () => movesOf(mainLine).at(-1),
      enter: () => (current && alternativeTo(current)) ?? current,
      leave: () => replacedBy(line) ?? current,
    };
    const from = current;
    go(destinations[name]());
    // A screen reader says the move that has the focus.
    if (current && document.activeElement.matches(MOVE)) current.focus({ preventScroll: true });
    return current !== from;
  };

  for (const move of game.querySelectorAll(MOVE)) Object.assign(move, { role: "button", tabIndex: -1 });
  game.querySelector(".g-game-buttons").hidden = false;
  game.addEventListener("click", ({ target }) => {
    const control = target.closest(`${MOVE}, [data-step]`);
    if (!control) return;
    // Safari gives a clicked button no focus, and the keys go to the game that has it.
    control.focus({ preventScroll: true });
    if (control.matches(MOVE)) go(control);
    else step(control.dataset.step);
  });
  return step;
}

const steppers = new Map([...document.querySelectorAll(".g-game")].map((game) => [game, setUp(game)]));

/** While nothing has the focus, left and right go to the game in the middle of the window. */
function gameFor({ target, key }) {
  if (target !== document.body) return target.closest?.(".g-game");
  if (key !== "ArrowLeft" && key !== "ArrowRight") return undefined;
  return [...steppers.keys()].find((game) => {
    const { top, bottom } = game.getBoundingClientRect();
    return top < innerHeight * 0.7 && bottom > innerHeight * 0.3;
  });
}

// It captures the keys, since older templates load scripts that listen for the same.
addEventListener("keydown", (event) => {
  const isPlain = !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey);
  const step = isPlain && KEYS[event.key] && steppers.get(gameFor(event));
  if (!step || !step(KEYS[event.key])) return;
  event.preventDefault();
  event.stopPropagation();
}, { capture: true });
