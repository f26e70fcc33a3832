import { CHAPTERS, RULES } from '../../gate/groups.js';
import { UserError } from '../../support/errors.js';
import { editDistance } from '../../support/nearest.js';
import { clip, listOf } from '../../support/words.js';

const GROUPS = CHAPTERS.flatMap(({ names }) => names);
const NAMES = [...GROUPS, ...Object.keys(RULES)];

/** A short word is two edits away from too many others. */
function isSlip(typed: string, word: string): boolean {
  return editDistance(typed, word) <= (word.length > 6 ? 2 : 1);
}

/** Each part is compared alone, or the right group would make any word after it look near. */
function isNear(typed: string, name: string): boolean {
  const [parts, words] = [typed.split('/'), name.split('/')];
  if (parts.length === words.length)
    return words.every((word, at) => isSlip(parts[at] ?? '', word));
  return typed === words[1] || editDistance(typed, name) === 1;
}

/** The rule or group of this name, in any case. */
export function lookUp(argument: string): string {
  const shown = clip(argument, 60);
  const typed = shown.trim().toLowerCase();
  if (NAMES.includes(typed)) return typed;
  const near = NAMES.filter((name) => isNear(typed, name)).map((name) => `"${name}"`);
  const hint = near.length > 0 ? ` Did you mean ${listOf(near, near.length, 'or')}?` : '';
  const group = GROUPS.find((name) => typed.startsWith(`${name}/`));
  throw new UserError(
    `"${shown}" is not a rule or a group.${hint}`,
    group
      ? `\`pr-ship explain ${group}\` lists the rules of that group.`
      : '`pr-ship explain` lists them all.',
  );
}
