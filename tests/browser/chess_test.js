import assert from "node:assert/strict";
import { browserTest, serveFolder } from "../support/browser.js";
import { TestSite } from "../support/site.js";

/** Like the scripts of older templates, it takes the arrow keys for itself. */
const TEMPLATE = `@header
<!doctype html><html lang="en"><head><title>@T</title><link rel="icon" href="data:,">
<script>document.addEventListener("keydown", (event) => event.stopImmediatePropagation())</script>
</head><body>

@footer
</body></html>
`;

const GAMES = `[White "One"]
[Black "Two"]

1. e4 e5 (1... c5 2. Nf3 (2. c3) d6) {Or else} (1... e6) 2. Nf3 Nc6 3. Bc4 Bc5 4. O-O *

[FEN "8/P7/8/8/8/8/k7/7K w - - 0 40"]

40. a8=Q+ *
`;

browserTest("a reader can replay a game", async ({ open, step }) => {
  using site = new TestSite({ "input/Games.pgn": GAMES, "template/template-pgn.txt": TEMPLATE });
  await site.build();
  await using server = serveFolder(site.path("output"));
  const url = `${server.url}games.html`;
  const positionIn = (game) => game.locator(".g-game-replay .g-board").getAttribute("aria-label");

  await step("by a click and the arrow keys, into variations and out again", async () => {
    await using tab = await open(url);
    const game = tab.locator(".g-game").first();
    const press = async (...keys) => {
      const reached = [];
      for (const key of keys) {
        await tab.keyboard.press(key);
        reached.push(await game.locator("[aria-current]").textContent());
      }
      return reached;
    };
    await game.getByText("1... c5").click();
    assert.match(await positionIn(game), /White: .*e4.* Black: .*e7.*c5/);
    assert.deepEqual(await press("ArrowRight", "ArrowDown", "ArrowLeft", "ArrowLeft"), [
      "2. Nf3",
      "2. c3",
      "1... c5",
      "1. e4",
    ]);
    assert.deepEqual(await press("ArrowRight", "ArrowDown", "ArrowDown", "ArrowUp", "End"), [
      "e5",
      "1... c5",
      "1... e6",
      "e5",
      "4. O-O",
    ]);
    assert.match(await positionIn(game), /^White: Kg1, Qd1, Ra1, Rf1,/);
    assert.equal(await game.locator(".g-board-pieces > *").count(), 32);
  });

  await step("by the buttons, each game on its own board", async () => {
    await using tab = await open(url);
    const [first, second] = await tab.locator(".g-game").all();
    const start = await positionIn(first);
    await second.getByRole("button", { name: "Next" }).click();
    assert.equal(await positionIn(second), "White: Kh1, Qa8. Black: Ka2.");
    assert.equal(await positionIn(first), start);
    await second.getByRole("button", { name: "Start" }).click();
    assert.equal(await positionIn(second), "White: Kh1, a7. Black: Ka2.");
  });

  await step("by the arrow keys alone, when the game is in view", async () => {
    await using tab = await open(url, { viewport: { width: 900, height: 500 } });
    await tab.keyboard.press("ArrowRight");
    assert.deepEqual(await tab.locator("[aria-current]").allTextContents(), ["1. e4"]);
  });

  await step("without JavaScript the boards show, and no dead buttons", async () => {
    await using tab = await open(url, { javaScriptEnabled: false });
    assert.equal(await tab.getByRole("img", { name: /^White: / }).count(), 2);
    assert.equal(await tab.getByRole("button").count(), 0);
  });
});
