import { findAssignments } from './assignments.js';
import { findEncodedText } from './base64.js';
import { findConnections } from './connections.js';
import { secretsAmong } from './generic.js';
import { findJwts } from './jwt.js';
import { findManifestEntries } from './kubernetes.js';
import { findLookalikes } from './lookalikes.js';
import { isMatch, type Match, mergeSpans } from './match.js';
import { findPrivateKeys } from './private-keys.js';
import { longRuns } from './runs.js';
import { findTokens } from './tokens.js';

/** A kubeconfig inside a Kubernetes secret is base64 in base64. */
const ENCODING_DEPTH = 2;

/** Every secret in the text, in order, each under the most specific detector that knows it. */
export function scanText(text: string, depth = ENCODING_DEPTH): Match[] {
  const runs = longRuns(text);
  const direct = mergeSpans(
    findPrivateKeys(text, runs),
    findTokens(text, runs),
    findJwts(text, runs),
    findConnections(text),
  );
  const encoded = (depth > 0 ? findEncodedText(text, runs) : [])
    .map(({ start, end, decoded }) => ({ start, end, inside: scanText(decoded, depth - 1) }))
    .filter(({ inside }) => inside.length > 0);
  return mergeSpans<(typeof direct | typeof encoded)[number]>(
    direct,
    encoded,
    secretsAmong(findAssignments(text), text),
    secretsAmong(findManifestEntries(text), text),
    findLookalikes(text, runs),
  ).flatMap((found) => {
    if (!('inside' in found)) return isMatch(found) ? found : [];
    const { start, end, inside } = found;
    return inside.map((match) => ({ ...match, start, end, encoded: true }));
  });
}
