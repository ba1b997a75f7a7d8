import assert from "node:assert/strict";
import { TestSite } from "../../support/site.js";

const game = (moves, tags = '[White "One"]\n[Black "Two"]') => `${tags}\n\n${moves}\n\n`;
const chessSite = (text, files) =>
  new TestSite({ "input/Home.md": "Hello.", "input/Games.pgn": text, ...files });
const linesIn = (site, path = "games.html") => site.texts(path, "div.g-game-line");
const diagramsIn = (site) =>
  site.select("games.html", ".g-game-line .g-board").map(({ attributes }) => attributes["aria-label"]);
const ENDING = '[FEN "8/P7/8/8/8/8/k7/7K b - - 0 39"]';

Deno.test("a game reads like a book, under a heading from its tags", async () => {
  const tags =
    '[Event "Open"]\n[Site "?"]\n[Date "1999.??.??"]\n[White "One"] [Black "<Two>"]\n[WhiteElo "2100"]';
  const moves =
    "{First} 1. e4 $1 e5 $6 {[%clk 0:01:00] <b>Solid} 2. Nf3 (2. f4 exf4 (2... d5) $14) Nc6 1/2-1/2";
  using site = chessSite(game(moves, tags));
  await site.build();
  assert.deepEqual(site.texts("games.html", ".g-game > h2, .g-game-occasion"), [
    "One (2100) – <Two>",
    "Open · 1999",
  ]);
  assert.deepEqual(linesIn(site), [
    "First 1. e4! e5?! <b>Solid 2. Nf3 (2. f4 exf4 ⩲ (2... d5)) 2... Nc6 ½–½",
  ]);
});

Deno.test("moves may be spelt and ordered as people and programs do", async () => {
  const cases = {
    "1.e2-e4 e5 2.♘f3 Nf6 3.Be2 Be7 4.0-0 o-o +/= 1–0": "1. e4 e5 2. Nf3 Nf6 3. Be2 Be7 4. O-O O-O ⩲ 1–0",
    "1. e4 (1. d4) {Or} (1. c4) 1… e5 *": "1. e4 (1. d4) (Or 1. c4) 1... e5",
    "1. e4 {Best} $1 ($142 1. d4) () e5 *": "1. e4! Best (1. d4) 1... e5",
    "1 e4 ({Forced}) 1... {Of course} e5 *": "1. e4 Forced Of course 1... e5",
    "%private\n1. e4 -- 2. d4 ; To the end\n0-1 {Resigned}": "1. e4 -- 2. d4 To the end Resigned 0–1",
    "1. e4 (1. d4 d5 (1... Nf6)) $1 $14 e5 *": "1. e4! ⩲ (1. d4 d5 (1... Nf6)) 1... e5",
    "1 . e4 1 . . . e5 2\n.\nNf3$1{A – b}{c}Nc6*": "1. e4 e5 2. Nf3! A – b c 2... Nc6",
    "1. e4 ; a { brace\n%1-0 (\ne5 {a ; b} <later> *": "1. e4 a { brace 1... e5 a ; b",
    "1. e4 (1. d4 d5 1-0) (1. c4 {a}) {So} e5 1/2-1/2": "1. e4 (1. d4 d5) (1. c4 a) So 1... e5 ½–½",
    "1. e4 a6 2. e5 d5 3. exd6 e.p. a5 4. d:c7 a4 5. cxb8Q +- *":
      "1. e4 a6 2. e5 d5 3. exd6 a5 4. dxc7 a4 5. cxb8=Q +−",
  };
  using site = chessSite(Object.keys(cases).map((moves) => game(moves)).join(""));
  await site.build();
  assert.deepEqual(linesIn(site), Object.values(cases));
});

Deno.test("tags may be spaced and parted as the standard allows, and a repeated one starts a game", async () => {
  const heads = [
    '[White "One"]\n\n[Black "Two"]',
    '% for a program\n[White "One"]\n% again\n[Black "Two"]\n% and again',
    '[ White\n  "One" ][Black"Two"]',
    '[White "One"] ; a remark\n{another}\n[Black "Two"]',
  ];
  using site = chessSite(
    `[White "No"]\n[Black "Moves"]\n\n${heads.map((head) => game("1. e4 *", head)).join("")}`,
  );
  await site.build();
  assert.deepEqual(site.texts("games.html", ".g-game > h2"), ["No – Moves", ...heads.map(() => "One – Two")]);
  assert.deepEqual(site.texts("games.html", ".g-prose > p"), []);
});

Deno.test("a game starts from its FEN, and a comment draws a diagram that says the position", async () => {
  using site = chessSite(game("39... Kb2 {Diagram #} 40. a8=Q {Now #Diagram wins} *", ENDING));
  await site.build();
  assert.deepEqual(diagramsIn(site), ["White: Kh1, a7. Black: Kb2.", "White: Kh1, Qa8. Black: Kb2."]);
  assert.deepEqual(site.texts("games.html", ".g-game-comment"), ["Now", "wins"]);
});

Deno.test("Markdown before, between and after the games is rendered", async () => {
  const text = `*Before*\n\n1. e4 is a move\n\n${game("1. e4 e5")}1. A list\n\n${game("1. d4 *")}**After**`;
  using site = chessSite(text);
  await site.build();
  const parts = site.texts("games.html", ".g-prose > :is(p, ol), div.g-game-line");
  assert.deepEqual(parts, ["Before", "e4 is a move", "1. e4 e5", "A list", "1. d4", "After"]);
});

Deno.test("the skip marks hide a game, its heading, or its moves up to the first diagram", async () => {
  using site = chessSite(
    `#SkipGame\n\n${game("1. a3 *")}#SkipIntro\n\n${game("1. b3 *")}` +
      `Say \`#SkipGame\` so. #SkipToDiagram\n\n${game("1. c3 {Diagram #} e5 *")}`,
  );
  await site.build();
  assert.deepEqual(site.texts("games.html", ".g-game-move"), ["1. b3", "1... e5"]);
  assert.equal(site.select("games.html", ".g-game > h2").length, 1);
  assert.deepEqual(site.texts("games.html", ".g-prose > p"), ["Say #SkipGame so."]);
});

Deno.test("each fault is told with its file, line and move, and the other games still appear", async () => {
  using site = chessSite(
    game("1. e4 {Ke3 is bad} e5 (1... Ke3)\n2. Ke3 Nc6 *") +
      game("1. e4 e5\n2. Xq9 *") +
      game("1. e4 *", '[FEN "8/8/8/8/8/8/8/7K w - - 0 1"]') +
      game("1. e4 *", '[White "Unclosed]') +
      game(`1. e4 ${"(1. d4 ".repeat(5000)}*`) +
      game("1. e4 {Unclosed") +
      game("1. d4 *"),
  );
  const { problems } = await site.attempt();
  assert.deepEqual(problems.map((problem) => problem.replace(/^input\/Games.pgn:(\d+): warning:/, "$1")), [
    "4 illegal move 1... Ke3",
    "5 illegal move 2. Ke3",
    '11 the game is malformed at "2. Xq9"',
    "13 the FEN tag is not a position: missing black king",
    '17 the tag [White "Unclosed] is malformed',
    "24 variations are nested more than 50 deep",
    '29 the game is malformed at "{Unclosed"',
  ]);
  assert.deepEqual(linesIn(site), ["1. e4 Ke3 is bad 1... e5", "1. d4"]);
});

Deno.test("a pgn fence puts games in any page, and only that page loads the script", async () => {
  using site = new TestSite({
    "content/a.md": "Text.\n\n```pgn\n1. e4 e5\n2. Ke3\n```\n\n```pgn\n1. d4 *\n\n1. c4 *\n```",
    "content/b.md": "Text.",
  });
  const { problems } = await site.attempt();
  assert.deepEqual(problems, ["content/a.md:5: warning: illegal move 2. Ke3"]);
  assert.deepEqual(linesIn(site, "a/index.html"), ["1. e4 e5", "1. d4", "1. c4"]);
  assert.match(site.read("a/index.html"), /chess\.js/);
  assert.doesNotMatch(site.read("b/index.html"), /chess/);
});

Deno.test("a chess page is in the menu and links to its download, in the theme or in its template", async () => {
  using site = chessSite(game("1. e4 *"));
  await site.build();
  assert.ok(site.texts("index.html", ".g-sidebar a").includes("Games"));
  assert.equal(site.select("games.html", "a[download]")[0].attributes.href, "assets/games.pgn");

  site.write({
    "template/template-pgn.txt": '@header\n<html><body><a href="@G">@T</a>\n\n@footer\n</body></html>\n',
  });
  await site.build();
  assert.deepEqual(site.texts("games.html", 'body > a[href="assets/games.pgn"]'), ["Games"]);
});

Deno.test("a site's own Board draws the diagrams", async () => {
  using site = chessSite(game("39... Kb2 {Diagram #} *", ENDING), {
    "layouts/components/Board.tsx": "export default ({ fen }) => <samp>{fen}</samp>;",
  });
  await site.build();
  assert.deepEqual(site.texts("games.html", ".g-game-line samp"), ["8/P7/8/8/8/8/1k6/7K w - - 1 40"]);
});
