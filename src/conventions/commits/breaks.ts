import type { Change } from '../../change/change.js';
import { nameOf } from '../../change/commits.js';
import { capitalise } from '../../support/words.js';
import { isBreaking } from '../title/parse.js';
import type { Style } from '../title/style.js';
import { withoutReverted } from './message.js';

const CHANGESET = /^\.changeset\/[^/]+\.md$/;
const FRONT_MATTER = /^\s*---\n(.*?)\n---/s;
const MAJOR_BUMP = /:\s*["']?major["']?\s*$/m;
/** Fragments of towncrier and its like have their kind in their name. */
const BREAKING_FRAGMENT =
  /(?:^|\/)(?:change(?:log|s)(?:\.d)?|newsfragments)\/[^/]+\.breaking(?:\.[^/]+)?$/;

/** Where a change says that it breaks something, as the subject of a sentence. */
export async function breakInChange(change: Change, style: Style): Promise<string | undefined> {
  const commit = withoutReverted(change.commits).find((each) => isBreaking(each, style));
  if (commit) return capitalise(nameOf(commit));
  for (const { path } of change.files.filter(({ status }) => status === 'added')) {
    const text = CHANGESET.test(path) ? await change.after.read(path) : undefined;
    const bumps = FRONT_MATTER.exec(text ?? '')?.[1] ?? '';
    if (MAJOR_BUMP.test(bumps) || BREAKING_FRAGMENT.test(path)) return path;
  }
  return undefined;
}
