import { useEffect, useState } from "preact/hooks";
import { Cup } from "./Cup.tsx";

/** An island: the build writes its first state into the page, and then it runs in the browser. */
export default function Timer({ colour, seconds }: { colour: string; seconds: number }) {
  const [isRunning, setRunning] = useState(false);
  const [left, setLeft] = useState(seconds);

  useEffect(() => {
    if (!isRunning) return setLeft(seconds);
    // A tab in the background skips ticks, so the time comes from the clock.
    const end = Date.now() + seconds * 1000;
    const ticks = setInterval(() => setLeft(Math.max(0, Math.ceil((end - Date.now()) / 1000))), 250);
    return () => clearInterval(ticks);
  }, [isRunning, seconds]);

  const clock = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`;
  return (
    <div class="timer tinted">
      <svg class="tint" color={colour} aria-hidden="true" />
      <Cup colour={colour} strength={isRunning ? Math.sqrt(1 - left / seconds) : 1} />
      <p role="timer">{left ? clock : "Ready"}</p>
      <button type="button" class="button quiet" onClick={() => setRunning(!isRunning)}>
        {isRunning ? "Reset" : "Start steeping"}
      </button>
    </div>
  );
}
