import type { Change } from '../../change/change.js';
import { readIfSmall } from '../../change/tree.js';
import type { Violation } from '../../core/finding.js';
import { globMatcher } from '../../support/glob.js';
import { userPattern } from '../../support/pattern.js';
import { withFolders } from './allow/paths.js';
import type { ChangeContext, Policy } from './allow/policy.js';
import { Collector } from './collector.js';
import { forbiddenFile } from './files.js';
import { withGitleaks } from './gitleaks/policy.js';
import { readVersions } from './gitleaks/versions.js';
import { scanHistory } from './history.js';
import type { Leak, LeakTracker } from './leaks.js';
import { forbiddenFiles } from './new-files.js';
import { findBuiltIn } from './redactor.js';
import { listUnscanned } from './unscanned.js';

/** What the commits hold, whichever pull request proposes them. */
interface Scanned {
  readonly policy: Policy;
  readonly tracker: LeakTracker;
  /** Whether a path is still there at the head. */
  readonly survives: (path: string) => boolean;
  readonly unscanned: readonly Violation[];
}

/** The redactor and the check need the same work, and a change is held to one set of rules. */
export function oncePerChange<T>(
  work: (context: ChangeContext) => T,
): (context: ChangeContext) => T {
  const done = new WeakMap<Change, T>();
  return (context) => {
    const result = done.get(context.change) ?? work(context);
    done.set(context.change, result);
    return result;
  };
}

export const versionsOf = oncePerChange(readVersions);

/** The policy of pr-ship's own config, with gitleaks' files laid over it where there are any. */
async function loadPolicy(context: ChangeContext): Promise<Policy> {
  const { config, redactor } = context;
  const [skips, versions] = await Promise.all([
    globMatcher(withFolders(config.secrets['allow-paths']), 'secrets.allow-paths'),
    versionsOf(context),
  ]);
  const allowed = config.secrets['allow-values'].map((source) =>
    userPattern(source, 'secrets.allow-values'),
  );
  const own: Policy = {
    skips,
    scan: findBuiltIn,
    forbids: forbiddenFile,
    ignores: () => false,
    ignoreEntry: () => undefined,
  };
  const policy = await withGitleaks(own, versions);
  return {
    ...policy,
    scan(text, place) {
      // What is excused from the verdict is still not to be copied.
      redactor.study(text, place.path);
      return policy
        .scan(text, place)
        .filter(({ value }) => !allowed.some((pattern) => pattern.test(value)));
    },
  };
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
  const values = new Set(keys.map(({ occurrence }) => occurrence.value));
  const paths = keys.flatMap(({ occurrence, alsoIn }) => [occurrence.place.path, ...alsoIn]);
  for (const path of new Set(paths)) {
    if (path === undefined) continue;
    const text = (await readIfSmall(change.after, path)) ?? '';
    const place = { in: 'file', path, commit: change.head } as const;
    collector.scan(text, place, ({ marked, value }) => marked && values.has(value));
  }
}

/** Scans every commit and its message, and the redactor learns each value on the way. */
export const scanChange = oncePerChange(async (context): Promise<Scanned> => {
  const { change, redactor } = context;
  const policy = await loadPolicy(context);
  const collector = new Collector(policy);
  const files = await scanHistory(change, policy, collector, redactor);
  for (const { sha, subject, body } of change.commits) {
    collector.scan(`${subject}\n${body}`, { in: 'message', commit: sha });
  }
  // A push publishes the names of files too.
  const isSent = context.purpose === 'push' || context.purpose === 'hook';
  for (const [path, [commit = '']] of isSent ? files.created : []) {
    collector.scan(
      path,
      { in: 'file', path, commit },
      ({ confidence }) => confidence === 'certain',
    );
  }

  const surviving = new Set(
    change.files.filter(({ status }) => status !== 'deleted').map(({ path }) => path),
  );
  const survives = (path: string): boolean => surviving.has(path);
  await findLateMarkers(change, collector.tracker.leaks(survives), collector);

  const unread = new Map(files.unread);
  for await (const occurrence of forbiddenFiles(change, files, policy)) {
    const path = occurrence.place.path ?? '';
    unread.delete(path);
    if (!(policy.forbids(path)?.single && collector.explains(path))) collector.add(occurrence);
  }
  const unscanned = listUnscanned([...unread.values()]);
  return { policy, tracker: collector.tracker, survives, unscanned };
});
