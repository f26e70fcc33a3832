import { secrets } from '../groups/secrets/index.js';
import type { Selection } from './groups.js';

type Subject = Parameters<typeof secrets.teach>[0];

/**
 * Readies the redactor for a change, whichever groups are to run. On a mere branch the secrets
 * group alone quotes no text, so it is spared reading what the base holds.
 */
export function teachRedactor(subject: Subject, selected?: Selection): Promise<void> {
  const isScanOnly = selected?.size === 1 && selected.has('secrets');
  const hasPull = subject.proposal?.body !== undefined;
  return secrets.teach(subject, { withBase: !isScanOnly || hasPull });
}
