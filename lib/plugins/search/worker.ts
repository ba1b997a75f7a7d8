/** A thread that indexes batches of pages. */
import { answerRequests } from "../../thread.ts";
import { indexBatch } from "./batches.ts";

answerRequests(indexBatch);
