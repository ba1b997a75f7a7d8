/**
 * A 64-bit digest that tells whether content has changed; it is no defence against forgery.
 * Web Crypto is asynchronous and importing `node:crypto` costs a tenth of a rebuild.
 * Manifests store these digests, so the function is part of their format.
 */
export function hash(content: string | Uint8Array): string {
  const digest = new Digest();
  digest.add(content);
  return digest.toString();
}

/** The same digest, for content that comes in pieces. */
export class Digest {
  #low = 0x243f6a88;
  #high = 0x13198a2e;

  add(content: string | Uint8Array): void {
    let low = this.#low, high = this.#high;
    // Two loops, since V8 makes a loop over one type several times as fast.
    if (typeof content === "string") {
      for (let index = 0; index < content.length; index++) {
        low = stirLow(low, content.charCodeAt(index));
        high = stirHigh(high, low);
      }
    } else {
      for (let index = 0; index < content.length; index++) {
        low = stirLow(low, content[index]);
        high = stirHigh(high, low);
      }
    }
    this.#low = low;
    this.#high = high;
  }

  toString(): string {
    return (this.#high >>> 0).toString(36).padStart(7, "0") + (this.#low >>> 0).toString(36).padStart(7, "0");
  }
}

function stirLow(state: number, unit: number): number {
  const mixed = Math.imul(state ^ unit, 0x2c1b3c6d);
  return mixed ^ (mixed >>> 15);
}

function stirHigh(state: number, low: number): number {
  return Math.imul((state << 13 | state >>> 19) + low | 0, 0x297a2d39);
}
