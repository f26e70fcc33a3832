// Offline tests of a token's checksum or inner structure. Nothing here asks a vendor.

const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const BECH32 = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l';
const BECH32_GENERATORS = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3];

/** zlib's `crc32` is missing from Node before 20.15. */
function crc32(text: string): number {
  let crc = -1;
  for (const byte of Buffer.from(text)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function decoded(base64: string): string {
  return Buffer.from(base64, 'base64').toString('latin1');
}

/** GitHub and npm: the last six characters are the CRC-32 of the thirty before, in base 62. */
export function endsInBase62Crc(token: string): boolean {
  const stated = [...token.slice(-6)].reduce((sum, digit) => sum * 62 + BASE62.indexOf(digit), 0);
  return stated === crc32(token.slice(-36, -6));
}

/** GitLab: a routable token, the kind with a dot, ends in the CRC-32 of the rest in base 36. */
export function hasGitLabCrc(token: string): boolean {
  if (!token.includes('.')) return true;
  return Number.parseInt(token.slice(-7), 36) === crc32(token.slice(0, -7));
}

/** Grafana: the last part is the CRC-32 of the rest, as little-endian hex. */
export function hasGrafanaCrc(token: string): boolean {
  return Buffer.from(token.slice(-8), 'hex').readUInt32LE() === crc32(token.slice(0, -9));
}

/** The checksum of BIP 173, which age uses. */
export function isBech32(token: string): boolean {
  const text = token.toLowerCase();
  const split = text.lastIndexOf('1');
  const label = [...Buffer.from(text.slice(0, split))];
  const data = [...text.slice(split + 1)].map((character) => BECH32.indexOf(character));
  let check = 1;
  for (const value of [...label.map((c) => c >> 5), 0, ...label.map((c) => c & 31), ...data]) {
    const top = check >> 25;
    check = ((check & 0x1ffffff) << 5) ^ value;
    BECH32_GENERATORS.forEach((generator, bit) => {
      if ((top >> bit) & 1) check ^= generator;
    });
  }
  return check === 1;
}

/** AWS key ids are base 32, which has no 0, 1, 8 or 9. */
export function isBase32(token: string): boolean {
  return /^[A-Z2-7]+$/.test(token);
}

/** For a token that wraps a JSON object in base64: the object has this key. */
export function wrapsJsonWith(key: string): (token: string) => boolean {
  return (token) => decoded(token.slice(token.indexOf('eyJ'))).includes(`"${key}"`);
}

/** Discord: the first part of a bot token is the bot's numeric id in base64. */
export function startsWithSnowflake(token: string): boolean {
  return /^\d{17,20}$/.test(decoded(token.slice(0, token.indexOf('.'))));
}
