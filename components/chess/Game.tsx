/** @jsxImportSource npm:preact@11.3.0 */
import { type ChessGame, type ChessStep, type ComponentChildren, useGossamer, type VNode } from "../kit.ts";

/** What Game gets. */
export interface GameProps {
  /** The game, less any moves that are skipped. */
  readonly game: ChessGame;
  /** Whether it has a heading. */
  readonly hasIntro: boolean;
}

/** A game as a chess book prints it, beside a board on which a reader can replay it. */
export function Game({ game: { tags, start, line }, hasIntro }: GameProps): VNode {
  const { site, use, components: { Board } } = useGossamer();
  use("chess");
  const player = (side: string): string | undefined =>
    tags[side] && tags[side] + (tags[`${side}Elo`] ? ` (${tags[`${side}Elo`]})` : "");
  const players = [player("White"), player("Black")].filter(Boolean).join(" – ");
  const occasion = [tags.Event, tags.Site, /^\d{4}/.exec(tags.Date ?? "")?.[0], tags.ECO, tags.Annotator]
    .filter(Boolean).join(" · ");
  const buttons = [["first", "⇤"], ["previous", "←"], ["next", "→"], ["last", "⇥"]];
  return (
    <section class="g-game" data-fen={start} dir="ltr">
      {hasIntro && players && <h2>{players}</h2>}
      {hasIntro && occasion && <p class="g-game-occasion">{occasion}</p>}
      <div class="g-game-body">
        <div class="g-game-replay" data-white={site.t("white")} data-black={site.t("black")}>
          <Board fen={start} isLive />
          <div class="g-game-buttons" hidden>
            {buttons.map(([step, sign]) => (
              <button type="button" data-step={step} aria-label={site.t(step)}>{sign}</button>
            ))}
          </div>
        </div>
        <div class="g-game-line">
          {renderLine(line, (fen) => <Board fen={fen} />)}
          {tags.Result && <b class="g-game-result">{tags.Result.replaceAll("1/2", "½").replace("-", "–")}</b>}
        </div>
      </div>
    </section>
  );
}

/** Black's move has its number only where something has come between it and White's. */
function renderLine(line: readonly ChessStep[], board: (fen: string) => VNode): ComponentChildren {
  return line.map((step, index) => {
    const space = index < line.length - 1 && " ";
    if (step.type === "comment") return [<span class="g-game-comment">{step.text}</span>, space];
    if (step.type === "diagram") return board(step.fen);
    if (step.type === "variation") {
      return [<span class="g-game-line">({renderLine(step.line, board)})</span>, space];
    }
    const number = step.isWhite
      ? `${step.number}. `
      : line[index - 1]?.type === "move"
      ? ""
      : `${step.number}... `;
    return [
      <span class="g-game-move" data-fen={step.fen.split(" ")[0]} data-squares={step.squares}>
        {number}
        {step.san}
        {step.signs}
      </span>,
      space,
    ];
  });
}
