const SALT = 'pr-ship secret fingerprint v1';
/** From this length on a secret is beyond guessing, and a fast hash hides it as well as a slow one. */
const UNGUESSABLE = 24;
/** About 20 ms and 8 MB for each guess. */
const SCRYPT_COST = 8192;

export function isSlowToFingerprint(value: string): boolean {
  return value.length < UNGUESSABLE;
}

/**
 * Names a secret by its value alone, so that the name outlives a rebase, a squash and a move.
 * Users store these: any change to how one is made needs a new version in front.
 */
export async function fingerprintOf(value: string): Promise<string> {
  const { createHmac, scryptSync } = await import('node:crypto');
  const digest = isSlowToFingerprint(value)
    ? scryptSync(value, SALT, 8, { N: SCRYPT_COST })
    : createHmac('sha256', SALT).update(value).digest();
  return `v1-${digest.toString('hex', 0, 8)}`;
}
