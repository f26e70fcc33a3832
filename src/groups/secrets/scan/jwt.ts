import { isRecord } from '../../../support/formats.js';
import { matchAt } from '../../../support/text.js';
import type { Recognised } from './match.js';
import { isPlaceholder, isWordy } from './randomness.js';
import { findInRuns, type Run } from './runs.js';

const START = /ey[AJ](?<=(?:^|[^\w-]|\\n|%20|%3D)...)/g;
const JWT = /([\w-]{10,4000})\.(e[wy][\w-]{8,16000})={0,2}\.([\w-]{20,2000})/y;

function decodePart(part: string): Record<string, unknown> | undefined {
  try {
    const parsed: unknown = JSON.parse(Buffer.from(part, 'base64url').toString());
    return isRecord(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** Supabase's browser key and local demo keys, and the links to images pasted on GitHub. */
function isMeantToBePublic({ role, iss, aud }: Record<string, unknown>): boolean {
  return role === 'anon' || iss === 'supabase-demo' || aud === 'raw.githubusercontent.com';
}

function whyUncertain({ exp, name }: Record<string, unknown>): string | undefined {
  if (typeof exp === 'number' && exp * 1000 < Date.now()) return 'It has expired.';
  return name === 'John Doe' ? 'Its claims are those of a sample.' : undefined;
}

/** Finds signed JSON Web Tokens whose header and claims decode. */
export function findJwts(text: string, runs: readonly Run[]): Recognised[] {
  return findInRuns(runs, START, (start): Recognised | undefined => {
    const [value, header = '', payload = '', signature = ''] = matchAt(JWT, text, start) ?? [];
    if (!value || !decodePart(header)?.alg) return undefined;
    const claims = decodePart(payload);
    if (!claims) return undefined;
    const span = { start, end: start + value.length };
    const sample = isPlaceholder(signature) || isWordy(signature);
    if (sample || isMeantToBePublic(claims)) return span;
    const note = whyUncertain(claims);
    return {
      kind: 'jwt',
      detector: 'jwt',
      name: 'JSON Web Token',
      value,
      ...span,
      confidence: note ? 'possible' : 'likely',
      note,
    };
  });
}
