import { isUtf8 } from 'node:buffer';

type Utf16 = 'utf-16le' | 'utf-16be';

/** Recognises UTF-16 by its byte-order mark, or by the zero byte in every ASCII character. */
export function detectUtf16(bytes: Uint8Array): Utf16 | undefined {
  // The mark of UTF-32 starts like that of UTF-16.
  if (bytes[2] === 0 && bytes[3] === 0) return undefined;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length, 1024) >> 1;
  let little = 0;
  let big = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const [first = 0, second = 0] = [bytes[pair * 2], bytes[pair * 2 + 1]];
    if (second === 0 && first >= 9) little++;
    if (first === 0 && second >= 9) big++;
  }
  if (little > pairs * 0.7) return 'utf-16le';
  return big > pairs * 0.7 ? 'utf-16be' : undefined;
}

/** Bytes 0x80 to 0x9F, where it differs from Latin-1. Some releases of Node decode it as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Bytes that Windows-1252 lacks, or more in a row than Western text has: Cyrillic, or Japanese. */
const OTHER_ENCODING = /[\x81\x8d\x8f\x90\x9d]|[\x80-\x84\x86-\x94\x98-\x9f\xa1-\xff]{4}/;

/** Line by line, since a UTF-8 file may have had one line added by an older editor. */
function decodeLegacy(bytes: Uint8Array): string {
  const latin1 = Buffer.from(bytes).toString('latin1');
  return latin1.replace(/^\xef\xbb\xbf/, '').replace(/[^\r\n]+/g, (line) => {
    const own = Buffer.from(line, 'latin1');
    // What is not read keeps its replacement characters, so that a caller can say so.
    if (isUtf8(own) || OTHER_ENCODING.test(line)) return own.toString();
    return line.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  });
}

function decodeBytes(bytes: Uint8Array): string {
  const utf16 = detectUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : decodeLegacy(bytes);
}

/** A file as people save it (UTF-8, UTF-16 or Windows-1252, a byte-order mark, any line ending) as clean text. */
export function decodeText(bytes: Uint8Array): string {
  return decodeBytes(bytes).replace(/\r\n?/g, '\n');
}
