// Bytes to text, piece by piece. Where the bytes go wrong, a decoder leaves half a surrogate pair,
// which no valid text has, and goes on from the next line at the latest.

import { isAscii, isUtf8 } from 'node:buffer';
import { identity } from '../base/values.js';

export interface Decoded {
  readonly text: string;
  /** If not, the text has a fault. */
  readonly valid: boolean;
}

/** `isLast` says that no bytes follow, so that none may be kept back. */
export type Decoder = (bytes: Buffer, isLast: boolean) => Decoded;

const NO_BYTES = Buffer.alloc(0);
const FAULT = '\udc80';

/** Where a text has its first fault, or -1. */
export function faultIn(text: string): number {
  return text.search(/\p{Surrogate}/u);
}

/** The bytes cut after each CR and LF. */
function* byLine(bytes: Buffer): Generator<Buffer> {
  for (let start = 0, end = 1; end <= bytes.length; end++) {
    if (end < bytes.length && !isLineEnd(bytes[end - 1])) continue;
    yield bytes.subarray(start, end);
    start = end;
  }
}

const isLineEnd = (byte: number | undefined): boolean => byte === 0x0a || byte === 0x0d;

/** What stands for a line that cannot be decoded. It keeps its NULs, its quotes and its end. */
function faulty(line: Buffer): string {
  return FAULT + line.toString('latin1');
}

/** Keeps back the bytes of a character that is not yet whole. */
function carrying(
  wholeLength: (bytes: Buffer) => number,
  decode: (bytes: Buffer) => Decoded,
): Decoder {
  let carried = NO_BYTES;
  return (piece, isLast) => {
    const bytes = carried.length > 0 ? Buffer.concat([carried, piece]) : piece;
    const length = isLast ? bytes.length : wholeLength(bytes);
    carried = length < bytes.length ? Buffer.from(bytes.subarray(length)) : NO_BYTES;
    return decode(bytes.subarray(0, length));
  };
}

function wholeUtf8(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    // The leading ones of a first byte count the bytes of its character.
    if (byte >= 0xc0) return Math.clz32(~(byte << 24)) > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

function decodeUtf8(bytes: Buffer): Decoded {
  if (isAscii(bytes)) return { text: bytes.toString('latin1'), valid: true };
  if (isUtf8(bytes)) return { text: bytes.toString(), valid: true };
  const lines = [...byLine(bytes)].map((line) => (isUtf8(line) ? line.toString() : faulty(line)));
  return { text: lines.join(''), valid: false };
}

function utf16(bigEndian: boolean): Decoder {
  const whole = (bytes: Buffer): number => {
    const even = bytes.length & ~1;
    const high = bytes[even - (bigEndian ? 2 : 1)] ?? 0;
    return high >= 0xd8 && high <= 0xdb ? even - 2 : even;
  };
  return carrying(whole, (bytes) => {
    const units = bytes.subarray(0, bytes.length & ~1);
    const text = (bigEndian ? Buffer.from(units).swap16() : units).toString('utf16le');
    if (units.length < bytes.length) return { text: `${text} ${FAULT}`, valid: false };
    return { text, valid: faultIn(text) < 0 };
  });
}

/** Bytes 0x80 to 0x9F. Some versions of Node decode them as Latin-1 would. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

function windows1252(bytes: Buffer): Decoded {
  const text = bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
  return { text, valid: true };
}

/**
 * Node lacks the extensions that Windows and Hong Kong made to these. It gives control codes or
 * private characters for them, which the Encoding Standard never does.
 */
export const INCOMPLETE: readonly string[] = ['euc-kr', 'big5', 'euc-jp'];
const GARBLED = /[\x80-\x9f\ue000-\uf8ff]/g;

/** For Shift_JIS and IBM866, Node moves these three round. */
const CONTROLS = '\x1a\x1c\x7f';

function mending(encoding: string): (text: string) => string {
  if (INCOMPLETE.includes(encoding)) return (text) => text.replace(GARBLED, FAULT);
  const moved = new TextDecoder(encoding).decode(Buffer.from(CONTROLS));
  if (moved === CONTROLS) return identity;
  const anyMoved = new RegExp(`[${moved}]`, 'g');
  return (text) => text.replace(anyMoved, (char) => CONTROLS.charAt(moved.indexOf(char)));
}

/** `TextDecoder` does not say where it failed, so it is given one line at a time. */
function legacy(encoding: string): Decoder {
  const mend = mending(encoding);
  let decoder = new TextDecoder(encoding, { fatal: true });
  const decode = (line: Buffer, stream: boolean): string => {
    try {
      return decoder.decode(line, { stream });
    } catch {
      decoder = new TextDecoder(encoding, { fatal: true });
      return faulty(line);
    }
  };
  return (bytes, isLast) => {
    const lines = [...byLine(bytes)].map((line) => decode(line, true));
    const text = mend(lines.join('') + (isLast ? decode(NO_BYTES, false) : ''));
    return { text, valid: faultIn(text) < 0 };
  };
}

export function decoderFor(encoding: string): Decoder {
  if (encoding === 'utf-8') return carrying(wholeUtf8, decodeUtf8);
  if (encoding.startsWith('utf-16')) return utf16(encoding === 'utf-16be');
  // As the Encoding Standard has it. Node's own GBK is older, and lacks the euro sign.
  if (encoding === 'gbk') return legacy('gb18030');
  return encoding === 'windows-1252' ? windows1252 : legacy(encoding);
}
