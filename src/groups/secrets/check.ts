import type { Change } from '../../change/change.js';
import { readIfSmall } from '../../change/tree.js';
import type { Violation } from '../../core/finding.js';
import { globMatcher } from '../../support/glob.js';
import { userPattern } from '../../support/pattern.js';
import { fingerprintOf, isSlowToFingerprint } from './allow/fingerprint.js';
import type { Policy, ScanContext } from './allow/policy.js';
import { Collector } from './collector.js';
import { forbiddenFile } from './files.js';
import { forbiddenFiles, scanHistory } from './history.js';
import type { Leak } from './leaks.js';
import { isBlocking } from './occurrence.js';
import { scanText } from './scan/scan.js';
import { listUnscanned } from './unscanned.js';
import { reachOf, violationOf } from './violations.js';

/** Keeps a file of ten thousand passwords from taking minutes. The rest get no fingerprint. */
const MOST_SLOW_FINGERPRINTS = 200;

/** The policy of pr-ship's own config, with gitleaks' files laid over it where there are any. */
async function loadPolicy(context: ScanContext): Promise<Policy> {
  const settings = context.config.secrets;
  const [skips, names] = await Promise.all([
    globMatcher(settings['allow-paths'], 'secrets.allow-paths'),
    context.trusted.list(''),
  ]);
  const allowed = settings['allow-values'].map((source) =>
    userPattern(source, 'secrets.allow-values'),
  );
  const own: Policy = {
    skips,
    scan: (text) => scanText(text),
    forbids: forbiddenFile,
    ignores: () => false,
    ignoreEntry: () => undefined,
    problems: [],
  };
  const policy = names.some((name) => /^\.?(?:git|better)leaks/.test(name))
    ? await (await import('./gitleaks/policy.js')).withGitleaks(own, context, names)
    : own;
  return {
    ...policy,
    scan: (text, place) =>
      policy
        .scan(text, place)
        .filter(({ value }) => !allowed.some((pattern) => pattern.test(value))),
  };
}

function scanProse({ change, proposal }: ScanContext, collector: Collector): void {
  for (const { sha, subject, body } of change.commits) {
    collector.scan(`${subject}\n${body}`, { in: 'message', commit: sha });
  }
  collector.scan(proposal.title, { in: 'title' });
  collector.scan(proposal.body ?? '', { in: 'body' });
}

/** A marker added to one line of a private key shows in the diff without the key, so read the file. */
async function findLateMarkers(
  change: Change,
  leaks: readonly Leak[],
  collector: Collector,
): Promise<void> {
  const keys = leaks.filter(
    ({ occurrence }) => occurrence.kind === 'private-key' && !occurrence.marked,
  );
  const paths = keys.flatMap(({ occurrence, alsoIn }) => [occurrence.place.path, ...alsoIn]);
  for (const path of new Set(paths)) {
    if (path === undefined) continue;
    const text = (await readIfSmall(change.after, path)) ?? '';
    const values = new Set(keys.map(({ occurrence }) => occurrence.value));
    const place = { in: 'file', path, commit: change.head } as const;
    collector.scan(text, place, ({ marked, value }) => marked && values.has(value));
  }
}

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
  const violations: Violation[] = [];
  let slow = 0;
  for (const leak of leaks.toSorted(
    (a, b) => +isBlocking(b.occurrence) - +isBlocking(a.occurrence),
  )) {
    const { value } = leak.occurrence;
    const affordable = !isSlowToFingerprint(value) || ++slow <= MOST_SLOW_FINGERPRINTS;
    const fingerprint = affordable ? await fingerprintOf(value) : undefined;
    if (fingerprint && allowed.has(fingerprint)) continue;
    const ignore = policy.ignoreEntry(leak.occurrence);
    const known = { fingerprint, ignore, reach: await reachOf(context, leak) };
    violations.push(violationOf(leak, { ...known, inherited: inherited.has(value) }));
  }
  return violations;
}

/** Looks for secrets in every commit, its message, the title and the body. */
export async function checkSecrets(context: ScanContext): Promise<Violation[]> {
  const { change, redactor } = context;
  const policy = await loadPolicy(context);
  const collector = new Collector(policy, redactor);
  const files = await scanHistory(change, policy, collector);
  scanProse(context, collector);

  const surviving = new Set(
    change.files.filter(({ status }) => status !== 'deleted').map(({ path }) => path),
  );
  const leaks = (): Leak[] => collector.tracker.leaks((path) => surviving.has(path));
  await findLateMarkers(change, leaks(), collector);

  const unread = new Map(files.unread);
  for await (const occurrence of forbiddenFiles(change, files, policy)) {
    const path = occurrence.place.path ?? '';
    unread.delete(path);
    if (!(policy.forbids(path)?.single && collector.explains(path))) collector.add(occurrence);
  }
  return [
    ...policy.problems,
    ...(await report(context, leaks(), policy)),
    ...listUnscanned([...unread.values()]),
  ];
}
