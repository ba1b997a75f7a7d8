import assert from "node:assert/strict";
import { Chess } from "npm:chess.js@1.4.0";
import { gamesForDownload } from "../../../lib/plugins/chess/download.ts";
import { check, fc } from "../../support/property.js";
import { TestSite } from "../../support/site.js";

Deno.test("the download holds the sound games alone, in the standard's form and with uniform line ends", async () => {
  const text =
    'Prose.\r\n\r\n[Round "2"] [White "A \\"B\\""] 1.e2-e4!? {[%clk 0:01:00]\r\nfast} e5 ± (1…c5) 1-0\r\n\r\n' +
    '[White "Illegal"]\n\n1. e5 *\n\n#SkipGame\n\n[White "Dummy"]\n\n*\n';
  using site = new TestSite({ "input/Games.pgn": text });
  await site.attempt();
  assert.equal(
    site.read("assets/games.pgn"),
    '[Event "?"]\n[Site "?"]\n[Date "????.??.??"]\n[Round "2"]\n[White "A \\"B\\""]\n[Black "?"]\n[Result "1-0"]\n\n' +
      "1. e4 $5 {[%clk 0:01:00] fast} 1... e5 $16 (1... c5) 1-0\n",
  );
});

Deno.test("the tags after the seven are in ASCII order", async () => {
  const download = await gamesForDownload(
    '[WhiteElo "1"]\n[ECO "C20"]\n[White "A"]\n[Ecology "x"]\n\n1. e4 *',
  );
  assert.deepEqual(download.match(/(?<=^\[)\w+/gm).slice(6), ["Result", "ECO", "Ecology", "WhiteElo"]);
});

Deno.test("a game from a position says so", async () => {
  const download = await gamesForDownload('[FEN "8/P7/8/8/8/8/k7/7K b - -"]\n\n1... Kb2');
  assert.match(download, /\[FEN "8\/P7\/8\/8\/8\/8\/k7\/7K b - - 0 1"\]\n\[SetUp "1"\]\n\n1\.\.\. Kb2 \*\n$/);
});

Deno.test("any legal game comes back with its moves, in short lines, and is its own download", () =>
  check(
    fc.asyncProperty(fc.array(fc.nat(), { minLength: 1, maxLength: 80, size: "max" }), async (choices) => {
      const played = new Chess();
      for (const choice of choices) {
        const moves = played.moves();
        if (moves.length) played.move(moves[choice % moves.length]);
      }
      const download = await gamesForDownload(played.pgn());
      const loaded = new Chess();
      loaded.loadPgn(download, { strict: true });
      assert.deepEqual(loaded.history(), played.history());
      assert.ok(download.split("\n").every(({ length }) => length < 80));
      assert.equal(await gamesForDownload(download), download);
    }),
    15,
  ));

Deno.test("no text makes the reader throw", () => {
  const words = [
    "1.",
    "e4",
    "e5",
    "(",
    ")",
    "{",
    "}",
    "*",
    "1-0",
    "$1",
    '[A "b"]',
    '[FEN "',
    ";",
    "\n",
    "\n\n",
    "--",
  ];
  return check(
    fc.asyncProperty(fc.array(fc.constantFrom(...words), { maxLength: 20 }), async (parts) => {
      assert.match(await gamesForDownload(`[White "A"]\n${parts.join(" ")}`), /^(\[Event |$)/);
    }),
  );
});
