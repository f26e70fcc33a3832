import type { Git } from '../../../src/change/git.js';
import { readChange } from '../../../src/change/read.js';
import { UserError } from '../../../src/support/errors.js';
import { groupBy } from '../../../src/support/group-by.js';
import { mergedChanges } from '../merged-changes.js';
import type { Options } from './options.js';
import { ours, type Warning } from './ours.js';
import { addedLines, type Lines, theirs } from './peers.js';
import { shuffled } from './sample.js';

/** A tool's warnings on one change. */
type Verdict = readonly [tool: string, change: string, warnings: readonly Warning[]];

async function verdictsIn(git: Git, options: Options): Promise<Verdict[]> {
  const own: Verdict[] = [];
  const lines: Lines[] = [];
  for (const { base, head, subject } of await mergedChanges(git, options.changes)) {
    const name = head.slice(0, 10);
    const title = subject.startsWith('Merge ') ? '' : subject;
    try {
      const change = options.view(await readChange(git, { base, head }));
      const warnings = await ours(change, title);
      if (options.peers.length > 0) lines.push(await addedLines(change, title));
      own.push(['pr-ship', name, warnings]);
    } catch (error) {
      // A partial clone lacks some files.
      if (!(error instanceof UserError)) throw error;
      console.error(`Left out ${name}: ${error.message}`);
    }
  }
  const others = options.peers.flatMap((peer) =>
    theirs(peer, lines).map((warnings, at): Verdict => [peer.name, own[at]?.[1] ?? '', warnings]),
  );
  console.error(`Read ${git.directory}`);
  return [...own, ...others];
}

/** Prints a seeded sample of each tool's warnings on the last merged changes, for labelling. */
export async function printWarnings(options: Options): Promise<void> {
  const all: Verdict[] = [];
  for (const git of options.repositories) all.push(...(await verdictsIn(git, options)));
  for (const [tool, verdicts] of groupBy(all, ([name]) => name)) {
    // A word counts once in a change.
    const own = new Map(
      verdicts.flatMap(([, change, warnings]) =>
        warnings.toReversed().map((one) => [`${change} ${one.word.toLowerCase()}`, one] as const),
      ),
    );
    console.log(`\n${tool}: ${own.size} warnings on ${verdicts.length} changes`);
    const sample = shuffled([...own], options.seed, ([id]) => id).slice(0, options.sample);
    for (const [index, [id, { note, where, text }]] of sample.entries())
      console.log([index + 1, id, note, where, text].join('\t'));
  }
}
