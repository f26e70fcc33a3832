import type { Change } from '../../change/change.js';
import { readIfSmall } from '../../change/tree.js';
import type { Violation } from '../../core/finding.js';
import { textsOf } from '../../core/supplied.js';
import { memoize } from '../../support/once.js';
import { fingerprintOf, isSlowToFingerprint } from './allow/fingerprint.js';
import type { Policy, ScanContext } from './allow/policy.js';
import { capped } from './capped.js';
import { Collector } from './collector.js';
import type { Leak } from './leaks.js';
import { isBlocking } from './occurrence.js';
import { scanChange, versionsOf } from './scan-change.js';
import { reachOf, violationOf } from './violations.js';

/** Keeps a file of ten thousand passwords from taking minutes. The rest get no fingerprint. */
const MOST_SLOW_FINGERPRINTS = 200;

/** Past this many files, a moved secret is simply reported as new. */
const MOST_FILES = 200;

/**
 * The blocking values that the base already holds. Reformatting or moving a line adds it anew, but
 * stopping that pull request would protect nothing.
 */
async function inheritedValues(
  change: Change,
  leaks: readonly Leak[],
  policy: Policy,
): Promise<Set<string>> {
  const open = leaks
    .map(({ occurrence }) => occurrence)
    .filter((occurrence) => isBlocking(occurrence) && occurrence.place.in === 'file');
  const wanted = new Set(open.map(({ value }) => value));
  const holders = new Set(open.map(({ place }) => place.path));
  const inherited = new Set<string>();
  const sources = change.files
    .filter((file) => file.status !== 'added' && file.kind === 'file')
    .filter((file) => holders.has(file.path) || file.deletions > 0 || file.previousPath)
    .sort((a, b) => Number(holders.has(b.path)) - Number(holders.has(a.path)))
    .slice(0, MOST_FILES);
  for (const { path, previousPath = path } of sources) {
    if (inherited.size === wanted.size) break;
    const text = (await readIfSmall(change.before, previousPath)) ?? '';
    for (const { value } of policy.scan(text, { in: 'file', path, commit: change.base })) {
      if (wanted.has(value)) inherited.add(value);
    }
  }
  return inherited;
}

async function report(
  context: ScanContext,
  leaks: readonly Leak[],
  policy: Policy,
): Promise<Violation[]> {
  const inherited = await inheritedValues(context.change, leaks, policy);
  const allowed = new Set(context.config.secrets['allow-fingerprints']);
  let slow = 0;
  const fingerprintIfAffordable = memoize((value: string) =>
    !isSlowToFingerprint(value) || ++slow <= MOST_SLOW_FINGERPRINTS
      ? fingerprintOf(value)
      : undefined,
  );
  const word = async (leak: Leak, withFingerprint: boolean): Promise<Violation> => {
    const { value } = leak.occurrence;
    const fingerprint = withFingerprint ? await fingerprintIfAffordable(value) : undefined;
    const ignore = policy.ignoreEntry(leak.occurrence);
    const known = { fingerprint, ignore, reach: await reachOf(context, leak) };
    return violationOf(leak, { ...known, inherited: inherited.has(value) });
  };
  // A fingerprint is dear, so it is made only to be compared or shown.
  const drafts = new Map<Violation, Leak>();
  for (const leak of leaks.toSorted(
    (a, b) => +isBlocking(b.occurrence) - +isBlocking(a.occurrence),
  )) {
    const draft = await word(leak, allowed.size > 0);
    if (!allowed.has(draft.fingerprint ?? '')) drafts.set(draft, leak);
  }
  return Promise.all(
    capped([...drafts.keys()]).map((draft) => {
      const leak = drafts.get(draft);
      return leak ? word(leak, true) : draft;
    }),
  );
}

/** Looks for secrets in every commit, its message, the title, the body and text supplied for it. */
export async function checkSecrets(context: ScanContext): Promise<Violation[]> {
  const { proposal } = context;
  const { policy, tracker, survives, unscanned } = await scanChange(context);
  const prose = new Collector(policy);
  prose.scan(proposal.title, { in: 'title' });
  prose.scan(proposal.body ?? '', { in: 'body' });
  for (const text of textsOf(proposal.supplied)) prose.scan(text, { in: 'supplied text' });
  return [
    ...(await versionsOf(context)).problems,
    ...(await report(context, tracker.joined(prose.tracker).leaks(survives), policy)),
    ...capped(unscanned),
  ];
}
