import type { Change } from '../../change/change.js';
import { nameOf } from '../../change/commits.js';
import { capitalise } from '../../support/words.js';
import { isBreaking } from '../title/parse.js';
import type { Style } from '../title/style.js';
import { withoutReverted } from './message.js';
import { addedNotes, announcesBreak } from './notes.js';

/** Where a change says that it breaks something, as the subject of a sentence. */
export async function breakInChange(change: Change, style: Style): Promise<string | undefined> {
  const commit = withoutReverted(change.commits).find((each) => isBreaking(each, style));
  if (commit) return capitalise(nameOf(commit));
  return (await addedNotes(change)).find(([path, text]) => announcesBreak(path, text))?.[0];
}
