// What the bytes of a diff are. A `bytes` string has one character for each byte.

const LFS_POINTER = /^(?:version https:\/\/git-lfs\.\S+\n)?oid sha256:[\da-f]{64}(?:\nsize \d+)?$/;
const SAMPLE_BYTES = 8000;

/** Git takes one zero byte for binary, which would let a stray one hide a source file. */
export function looksBinary(bytes: string): boolean {
  const zero = bytes.indexOf('\0');
  if (zero === -1) return false;
  const end = Math.min(zero + SAMPLE_BYTES, bytes.length);
  let controls = 0;
  for (let at = zero; at < end; at++) {
    const byte = bytes.charCodeAt(at);
    if (byte < 9 || (byte > 13 && byte < 27)) controls++;
  }
  return controls > Math.max(2, (end - zero) / 50);
}

export function isLfsPointer(text: string): boolean {
  return LFS_POINTER.test(text);
}

/** Lines stay as git numbers them, so a carriage return inside a line becomes a space. */
export function decodeLines(bytes: string): string {
  const isAscii = Buffer.byteLength(bytes) === bytes.length;
  const text = isAscii
    ? bytes
    : Buffer.from(bytes, 'latin1')
        .toString()
        .replace(/^\ufeff/, '');
  return text.includes('\r') ? text.replace(/\r(?=\n|$)/g, '').replaceAll('\r', ' ') : text;
}
