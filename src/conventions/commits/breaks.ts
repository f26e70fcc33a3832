import type { Change, Commit } from '../../change/change.js';
import { nameOf } from '../../change/commits.js';
import { classify } from '../../project/changed-files.js';
import { capitalise } from '../../support/words.js';
import { isBreaking } from '../title/parse.js';
import type { Style } from '../title/style.js';
import { addedNotes, announcesBreak } from './notes.js';
import { standingCommits, weighCommits } from './weights.js';

/** Where a change says that it breaks something, as the subject of a sentence. */
export async function breakInChange(change: Change, style: Style): Promise<string | undefined> {
  const isMarked = (commit: Commit): boolean => isBreaking(commit, style);
  const weights = change.commits.some(isMarked)
    ? await weighCommits(await classify(change, change.target))
    : new Map();
  const commit = standingCommits(change.commits, weights).find(isMarked);
  if (commit) return capitalise(nameOf(commit));
  return (await addedNotes(change)).find(([path, text]) => announcesBreak(path, text))?.[0];
}
