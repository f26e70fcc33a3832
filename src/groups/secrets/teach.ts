// What the redactor must know before any text of a change is quoted.

import type { Change } from '../../change/change.js';
import { readIfSmall } from '../../change/tree.js';
import type { Proposal } from '../../core/context.js';
import type { Redactor } from '../../core/redactor.js';
import { textsOf } from '../../core/supplied.js';
import { isMachineWritten } from '../../project/file-kinds.js';
import { explain } from '../../support/errors.js';
import type { ChangeContext } from './allow/policy.js';
import { oncePerChange, scanChange, versionsOf } from './scan-change.js';

/** Of the lines that a change leaves as they are, this much is read. */
const MOST_FILES = 100;
const MOST_CHARACTERS = 1024 * 1024;

export interface Subject extends ChangeContext {
  readonly proposal?: Partial<Proposal>;
}

async function studyDiff(change: Change, redactor: Redactor, added: boolean): Promise<void> {
  if (!added && change.files.every(({ status }) => status === 'added')) return;
  for await (const entry of change.diff()) {
    if (entry.kind === 'removed' || (added && entry.kind === 'added'))
      redactor.study(entry.text, entry.path);
  }
}

/** A linter may quote a value from any line of a changed file. */
async function studyKeptLines({ files, after }: Change, redactor: Redactor): Promise<void> {
  const edited = files
    .filter(({ status }) => status === 'modified' || status === 'renamed')
    .filter(({ kind, path }) => kind === 'file' && !isMachineWritten(path))
    .slice(0, MOST_FILES);
  let left = MOST_CHARACTERS;
  for (const { path } of edited) {
    const text = ((await readIfSmall(after, path)) ?? '').slice(0, left);
    redactor.study(text, path);
    left -= text.length;
    if (left === 0) return;
  }
}

/** The values of the base, which the scan has no reason to read. */
const studyBase = oncePerChange(async (context) => {
  const { change, redactor } = context;
  await versionsOf(context);
  await Promise.all([studyDiff(change, redactor, false), studyKeptLines(change, redactor)]);
});

/** For work that no commit holds yet, and so no scan. */
export async function studyUncommitted(change: Change, redactor: Redactor): Promise<void> {
  await Promise.all([studyDiff(change, redactor, true), studyKeptLines(change, redactor)]);
}

/**
 * Teaches the redactor every rule and every value, or else has it withhold all text. The work is
 * done once for a change, and the check then reports from it.
 */
export async function teach(subject: Subject, { withBase = true } = {}): Promise<void> {
  const { change, proposal, redactor } = subject;
  try {
    await Promise.all([scanChange(subject), withBase && studyBase(subject)]);
    const { title, body, branch, why, supplied } = proposal ?? {};
    const paths = change.files.flatMap(({ path, previousPath }) => [path, previousPath ?? []]);
    for (const text of [title, body, branch, why, ...textsOf(supplied), paths.flat().join('\n')]) {
      if (text) redactor.study(text);
    }
  } catch (error) {
    redactor.withhold({ rule: 'run/failed', ...explain(error) });
  }
}
