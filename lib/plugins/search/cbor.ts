/**
 * The little of CBOR that Pagefind's files use: integers, text and lists. A library would decode each of the
 * millions of positions in an index, where these copy them as the bytes that they are.
 */

const [POSITIVE, NEGATIVE, TEXT, LIST] = [0, 1, 3, 4];
const DECODER = new TextDecoder("utf-8", { ignoreBOM: true });
const ENCODER = new TextEncoder();

export class Reader {
  constructor(readonly bytes: Uint8Array, public offset = 0) {}

  /** An integer, or the length of a list whose items follow. */
  number(): number {
    const first = this.bytes[this.offset++];
    let value = first & 31;
    if (value >= 24) {
      const end = this.offset + (1 << (value - 24));
      for (value = 0; this.offset < end;) value = value * 256 + this.bytes[this.offset++];
    }
    return first >> 5 === NEGATIVE ? -1 - value : value;
  }

  text(): string {
    const length = this.number();
    return DECODER.decode(this.bytes.subarray(this.offset, this.offset += length));
  }

  list<T>(item: () => T): T[] {
    const items: T[] = [];
    for (let count = this.number(); count > 0; count--) items.push(item());
    return items;
  }

  /** Passes over one value of any kind, and gives its bytes. */
  raw(): Uint8Array {
    const start = this.offset;
    for (let count = 1; count > 0; count--) {
      const kind = this.bytes[this.offset] >> 5;
      const length = this.number();
      if (kind === LIST) count += length;
      else if (kind === TEXT) this.offset += length;
    }
    return this.bytes.subarray(start, this.offset);
  }
}

/** Bytes stand for the value that they encode. */
export type Value = number | string | Uint8Array | readonly Value[];

export function encode(value: Value): Uint8Array {
  const writer = new Writer();
  writer.write(value);
  return writer.bytes;
}

export class Writer {
  #bytes = new Uint8Array(64);
  #length = 0;

  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  write(value: Value): void {
    if (typeof value === "number") this.#number(value);
    else if (typeof value === "string") {
      const text = ENCODER.encode(value);
      this.#head(TEXT, text.length);
      this.write(text);
    } else if (value instanceof Uint8Array) {
      this.#reserve(value.length);
      this.#bytes.set(value, this.#length);
      this.#length += value.length;
    } else {
      this.startList(value.length);
      for (const item of value) this.write(item);
    }
  }

  /** Its items are to be written next. */
  startList(length: number): void {
    this.#head(LIST, length);
  }

  #number(value: number): void {
    this.#head(value < 0 ? NEGATIVE : POSITIVE, value < 0 ? -1 - value : value);
  }

  #head(kind: number, number: number): void {
    const size = number < 24 ? 0 : number < 1 << 8 ? 1 : number < 1 << 16 ? 2 : 4;
    this.#reserve(1 + size);
    this.#bytes[this.#length++] = kind << 5 | (size ? 24 + (size >> 1) : number);
    for (let shift = 8 * (size - 1); shift >= 0; shift -= 8) this.#bytes[this.#length++] = number >>> shift;
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    const larger = new Uint8Array((this.#length + count) * 2);
    larger.set(this.#bytes);
    this.#bytes = larger;
  }
}
