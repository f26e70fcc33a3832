import { isMerge } from '../../change/commits.js';
import type { Violation } from '../../core/finding.js';
import { type ClassifiedChange, classify } from '../../project/changed-files.js';
import { Allowances } from './allowed/allowances.js';
import { loadDictionary } from './dictionary.js';
import { type Excuse, excusesIn, isUnchecked } from './quiet/files.js';
import { createScanner, type Typo } from './scan.js';
import type { SpellingContext } from './settings.js';
import { type Place, Tally } from './tally.js';

type Scanner = ReturnType<typeof createScanner>;
type Found = readonly [Typo, Place];

/** The whole file and the lists of allowed words are read only once a misspelling turns up. */
export async function* inAddedLines(
  change: ClassifiedChange,
  scan: Scanner,
  allowances: Allowances,
): AsyncGenerator<Found[]> {
  let file: { path: string; isAllowed: (typo: Typo) => boolean; isExcused?: Excuse } | undefined;
  const checked = new Map(
    change.files.map((one) => [one.path, isUnchecked(one) ? undefined : one]),
  );
  for await (const block of change.diff()) {
    const changed = checked.get(block.path);
    if (block.kind !== 'added' || !changed) continue;
    const { path } = block;
    const seen = scan(block.text);
    if (seen.length === 0) continue;
    if (file?.path !== path) file = { path, isAllowed: await allowances.in(path) };
    const { isAllowed } = file;
    const typos = seen.filter((typo) => !isAllowed(typo));
    if (typos.length === 0) continue;
    file.isExcused ??= await excusesIn(change, changed);
    const { isExcused } = file;
    yield typos
      .filter((typo) => !isExcused(typo, block.line + typo.row))
      .map((typo) => [typo, { path, line: block.line + typo.row, column: typo.column }]);
  }
}

async function inMessages(
  { change, proposal }: Pick<SpellingContext, 'change' | 'proposal'>,
  scan: Scanner,
  allowances: Allowances,
): Promise<Found[]> {
  // A merge's subject is git's own, around a branch name.
  const commits = change.commits.filter((commit) => !isMerge(commit));
  let found = [
    ...scan(proposal.title).map((typo): Found => [typo, {}]),
    ...commits.flatMap(({ subject, sha }) =>
      scan(subject).map((typo): Found => [typo, { commit: sha }]),
    ),
  ];
  if (found.length === 0) return [];
  // "fix: rename recieve" names the misspelling that it takes out.
  for await (const block of change.diff()) {
    if (block.kind === 'removed') found = found.filter(([{ word }]) => !block.text.includes(word));
  }
  const isAllowed = await allowances.in();
  return found.filter(([typo]) => !isAllowed(typo));
}

/** Known misspellings in the title, the commit subjects and the lines that the change adds. */
export async function checkSpelling(
  context: Pick<SpellingContext, 'change' | 'config' | 'proposal' | 'trusted'>,
): Promise<Violation[]> {
  const scan = createScanner(loadDictionary());
  const allowances = new Allowances(context.trusted, context.config.spelling);
  const tally = new Tally();
  for (const found of await inMessages(context, scan, allowances)) tally.add(...found);
  const change = await classify(context.change, context.trusted);
  for await (const batch of inAddedLines(change, scan, allowances)) {
    for (const found of batch) tally.add(...found);
  }
  return [...tally.violations(), ...allowances.violations];
}
