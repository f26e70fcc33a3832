import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { SAMPLES } from './credential-samples.js';

const DIGITS = '0123456789';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const UPPER = LOWER.toUpperCase();
const BASE62 = DIGITS + UPPER + LOWER;
const BECH32 = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l';

/** What each letter stands for in a template such as `ghp_{b36}`. */
const ALPHABETS: Record<string, string> = {
  a: LOWER + UPPER,
  b: BASE62,
  d: DIGITS,
  h: `${DIGITS}abcdef`,
  H: `${DIGITS}ABCDEF`,
  l: DIGITS + LOWER,
  L: DIGITS + UPPER,
  s: `${BASE62}+/`,
  t: `${LOWER}234567`,
  T: `${UPPER}234567`,
  u: `${BASE62}-_`,
  z: BECH32,
};

/** Fills a template with characters that look random and are the same for the same seed. */
export function fill(template: string, seed: string | number = 0): string {
  return template
    .replaceAll('{uuid}', '{h8}-{h4}-4{h3}-a{h3}-{h12}')
    .replace(/\{([A-Za-z])(\d+)\}/g, (_, kind: string, length: string, at: number) => {
      const alphabet = ALPHABETS[kind] ?? '';
      const bytes = createHash('shake256', { outputLength: Number(length) })
        .update(`${seed} ${template} ${at}`)
        .digest();
      return Array.from(bytes, (byte) => alphabet[byte % alphabet.length]).join('');
    });
}

export function base64(text: string): string {
  return Buffer.from(text).toString('base64');
}

function withBase62Crc(token: string): string {
  let digits = '';
  for (let rest = crc32(token.slice(4)); rest > 0; rest = Math.floor(rest / 62)) {
    digits = BASE62[rest % 62] + digits;
  }
  return token + digits.padStart(6, '0');
}

function withBech32Check(token: string): string {
  const [label = '', data = ''] = token.toLowerCase().split('1');
  const codes = [...Buffer.from(label)];
  const values = [codes.map((c) => c >> 5), 0, codes.map((c) => c & 31)].flat();
  values.push(...[...`${data}qqqqqq`].map((character) => BECH32.indexOf(character)));
  const generators = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3];
  const step = (sum: number, value: number): number =>
    generators.reduce(
      (next, generator, bit) => ((sum >> (25 + bit)) & 1 ? next ^ generator : next),
      ((sum & 0x1ffffff) << 5) ^ value,
    );
  const check = values.reduce(step, 1) ^ 1;
  const digits = [25, 20, 15, 10, 5, 0].map((shift) => BECH32[(check >> shift) & 31]);
  return (token + digits.join('')).toUpperCase();
}

/** Adds the checksum, or encodes the `<…>` part, for the formats that need more than a template. */
const FINISH: Record<string, (token: string) => string> = {
  'github-token': withBase62Crc,
  'github-oauth-token': withBase62Crc,
  'github-app-token': withBase62Crc,
  'npm-token': withBase62Crc,
  'age-key': withBech32Check,
  'gitlab-token': (token) => token + crc32(token).toString(36).padStart(7, '0'),
  'grafana-service-token': (token) =>
    `${token}_${Buffer.from(Uint32Array.of(crc32(token)).buffer).toString('hex')}`,
};

export interface Credential {
  /** The name that it needs to be told by, for a format without a prefix. */
  readonly name?: string;
  readonly value: string;
}

/** A made-up credential in a detector's format, checksum included. No vendor ever issued it. */
export function credential(detector: string, seed: string | number = 0): Credential {
  const [, name, template = ''] = /^(?:(\w+) = )?(.*)$/.exec(SAMPLES[detector] ?? '') ?? [];
  const value = fill(template, seed).replace(/<(.*)>/, (_, inner: string) => base64(inner));
  return { name, value: FINISH[detector]?.(value) ?? value };
}

export function madeUpToken(detector = 'github-token', seed: string | number = 0): string {
  return credential(detector, seed).value;
}

export function madeUpJwt(
  claims: object = { sub: 'build-agent' },
  seed: string | number = 0,
): string {
  const parts = [{ alg: 'HS256', typ: 'JWT' }, claims].map((part) =>
    Buffer.from(JSON.stringify(part)).toString('base64url'),
  );
  return [...parts, fill('{u43}', seed)].join('.');
}

/** Armours random bytes as PEM. */
export function madeUpPem(label = 'RSA PRIVATE KEY', seed: string | number = 0): string {
  const lines = fill('MIIE{s1588}', seed).match(/.{1,64}/g) ?? [];
  return [`-----BEGIN ${label}-----`, ...lines, `-----END ${label}-----`, ''].join('\n');
}
