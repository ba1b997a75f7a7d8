/** What stands in the tables for those of Hugo's functions that always fail here. */
import { refuse } from "../run.ts";

export const lacking = (): never => refuse("Gossamer lacks this function of Hugo's");
