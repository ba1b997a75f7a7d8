/** The other end of a `StageThread`. */
import { type Batch, writeBatch } from "./stage_thread.ts";

const thread = globalThis as unknown as Pick<Worker, "onmessage" | "postMessage">;
thread.onmessage = ({ data }: MessageEvent<Batch>): void => thread.postMessage(writeBatch(data));
