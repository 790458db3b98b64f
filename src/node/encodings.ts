// Bytes to text, piece by piece. A decoder never substitutes: it stops where the bytes go wrong.
import { isAscii, isUtf8 } from 'node:buffer';

export interface Decoded {
  readonly text: string;
  /** If not, the text is what came before the fault. */
  readonly valid: boolean;
}

/** `isLast` says that no bytes follow, so that none may be kept back. */
export type Decoder = (bytes: Buffer, isLast: boolean) => Decoded;

const NO_BYTES = Buffer.alloc(0);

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
  // Up to the first fault, decoding and encoding again gives the same bytes.
  const again = Buffer.from(bytes.toString());
  const fault = bytes.findIndex((byte, i) => byte !== again[i]);
  return { text: bytes.toString('utf8', 0, fault < 0 ? bytes.length : fault), valid: false };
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
    const fault = text.search(/\p{Surrogate}/u);
    return {
      text: fault < 0 ? text : text.slice(0, fault),
      valid: fault < 0 && units.length === bytes.length,
    };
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

/** `TextDecoder` does not say where it failed, so it is given one line at a time. */
function legacy(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (bytes, isLast) => {
    let text = '';
    try {
      for (let start = 0, end = 1; end <= bytes.length; end++) {
        if (end < bytes.length && bytes[end - 1] !== 0x0a && bytes[end - 1] !== 0x0d) continue;
        text += decoder.decode(bytes.subarray(start, end), { stream: true });
        start = end;
      }
      return { text: isLast ? text + decoder.decode() : text, valid: true };
    } catch {
      return { text, valid: false };
    }
  };
}

export function decoderFor(encoding: string): Decoder {
  if (encoding === 'utf-8') return carrying(wholeUtf8, decodeUtf8);
  if (encoding.startsWith('utf-16')) return utf16(encoding === 'utf-16be');
  return encoding === 'windows-1252' ? windows1252 : legacy(encoding);
}

/** How many bytes it takes to tell a byte-order mark, or gzip. */
export const SIGNATURE_LENGTH = 3;

const MARKS = { 'utf-8': 'efbbbf', 'utf-16le': 'fffe', 'utf-16be': 'feff' };

export function markOf(head: Buffer): { encoding: string; length: number } | undefined {
  const hex = head.toString('hex', 0, SIGNATURE_LENGTH);
  const found = Object.entries(MARKS).find(([, mark]) => hex.startsWith(mark));
  return found && { encoding: found[0], length: found[1].length / 2 };
}

export function isGzip(head: Buffer): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}
