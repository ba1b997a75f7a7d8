import type { Loader, ScopeOf } from "../../render/jobs/roles.ts";

/** QR codes, whose encoder is loaded when a page first has one. */
import type * as UQR from "npm:uqr@0.1.3";

const PACKAGE = "npm:uqr@0.1.3";
/** The blank margin that the standard asks for, in squares. */
const QUIET_ZONE = 4;

/** @returns Null for a text that is too long, and undefined until the encoder is there. */
export function qrCodeOf(
  text: string,
  level: "L" | "M" | "Q" | "H",
  { rendering }: ScopeOf<Loader>,
): boolean[][] | null | undefined {
  const library = rendering.need("uqr", (): Promise<typeof UQR> => import(PACKAGE));
  try {
    return library?.encode(text, { ecc: level, border: QUIET_ZONE }).data;
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}
