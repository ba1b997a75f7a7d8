/** `crypto` and `hash`. */
import process from "node:process";
import type { Namespace } from "../template/context.ts";
import { cannotConvert, toText } from "../template/convert.ts";
import type { Value } from "../template/values.ts";
import { bytesOf, textOfBytes } from "./encoding.ts";

export const CRYPTO: Namespace = {
  FNV32a: fnv32a,
  HMAC(algorithm, key, message, encoding = "hex") {
    if (encoding !== "hex" && encoding !== "binary") throw cannotConvert(encoding, '"hex" or "binary"');
    const digest = nodeCrypto().createHmac(toAlgorithm(algorithm), toText(key)).update(toText(message))
      .digest();
    return encoding === "hex" ? digest.toHex() : textOfBytes(digest);
  },
  Hash: (first, ...rest) => rest.length ? digestOf(first, rest[0]) : digestOf("sha256", first),
  MD5: (text) => digestOf("md5", text),
  SHA1: (text) => digestOf("sha1", text),
  SHA256: (text) => digestOf("sha256", text),
};

export const HASH: Namespace = {
  FNV32a: fnv32a,
  XxHash: (text) => xxHash(bytesOf(text)).toString(16).padStart(16, "0"),
};

/** It is slow to load, and most templates never need it. */
function nodeCrypto(): typeof import("node:crypto") {
  return process.getBuiltinModule("node:crypto");
}

function toAlgorithm(name: Value): string {
  if (!/^(md5|sha(1|256|384|512))$/.test(toText(name))) throw cannotConvert(name, "a known hash function");
  return toText(name);
}

function digestOf(algorithm: Value, text: Value): string {
  return nodeCrypto().createHash(toAlgorithm(algorithm)).update(bytesOf(text)).digest("hex");
}

function fnv32a(text: Value): number {
  return bytesOf(text).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

const [P1, P2, P3, P4, P5] = [
  0x9e3779b185ebca87n,
  0xc2b2ae3d27d4eb4fn,
  0x165667b19e3779f9n,
  0x85ebca77c2b2ae63n,
  0x27d4eb2f165667c5n,
];

/** XXH64 with the seed 0. */
function xxHash(bytes: Uint8Array): bigint {
  const view = new DataView(bytes.buffer, bytes.byteOffset), { length } = bytes;
  const cut = (number: bigint): bigint => BigInt.asUintN(64, number);
  const rotate = (number: bigint, bits: bigint): bigint => cut(number << bits) | cut(number) >> 64n - bits;
  const round = (sum: bigint, word: bigint): bigint => cut(rotate(sum + word * P2, 31n) * P1);
  let at = 0, sum = P5;
  if (length >= 32) {
    let lanes = [P1 + P2, P2, 0n, -P1];
    for (; at + 32 <= length; at += 32) {
      lanes = lanes.map((lane, index) => round(lane, view.getBigUint64(at + index * 8, true)));
    }
    sum = [1n, 7n, 12n, 18n].reduce((total, bits, index) => total + rotate(lanes[index], bits), 0n);
    for (const lane of lanes) sum = (sum ^ round(0n, lane)) * P1 + P4;
  }
  sum += BigInt(length);
  for (; at + 8 <= length; at += 8) sum = rotate(sum ^ round(0n, view.getBigUint64(at, true)), 27n) * P1 + P4;
  for (; at + 4 <= length; at += 4) sum = rotate(sum ^ BigInt(view.getUint32(at, true)) * P1, 23n) * P2 + P3;
  for (; at < length; at++) sum = rotate(sum ^ BigInt(bytes[at]) * P5, 11n) * P1;
  const mix = (number: bigint, bits: bigint): bigint => cut(number) ^ cut(number) >> bits;
  return mix(mix(mix(sum, 33n) * P2, 29n) * P3, 32n);
}
