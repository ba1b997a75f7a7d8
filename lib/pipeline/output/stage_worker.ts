/** The other end of a `StageThread`. */
import { answerRequests } from "../../thread.ts";
import { writeBatch } from "./stage_thread.ts";

answerRequests(writeBatch);
