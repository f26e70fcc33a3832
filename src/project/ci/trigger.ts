import { dig, isRecord, stringsOf } from '../../support/formats.js';
import { globMatcher } from '../../support/glob.js';

/** The events on which a workflow judges a change, the most telling first. */
export const EVENTS = ['pull_request', 'merge_group', 'push'] as const;

export interface Trigger {
  readonly event: (typeof EVENTS)[number];
  /** Whether a change to this file starts the workflow. */
  startsFor(path: string): boolean;
}

/** A list in which a later pattern overrides an earlier one, and `!` turns one around. */
async function filterOf(patterns: string[], origin: string): Promise<(path: string) => boolean> {
  const rules = await Promise.all(
    patterns.map(async (pattern) => {
      // To GitHub, `**.js` matches in any folder.
      const glob = pattern.replace(/^!/, '').replace(/\*\*(?=[^/])/g, '**/*');
      return { isIn: !pattern.startsWith('!'), matches: await globMatcher([glob], origin) };
    }),
  );
  return (path) => rules.findLast(({ matches }) => matches(path))?.isIn ?? false;
}

function judgesChanges(event: string, settings: unknown): boolean {
  const has = (name: string): boolean => dig(settings, name) !== undefined;
  if (event === 'push') return has('branches') || has('branches-ignore') || !has('tags');
  return (
    event !== 'pull_request' ||
    !has('types') ||
    /opened|synchronize/.test(String(dig(settings, 'types')))
  );
}

/** `undefined` for a workflow that only runs on a schedule, a tag or the like. */
export async function triggerOf(on: unknown, origin: string): Promise<Trigger | undefined> {
  const names = isRecord(on) ? Object.keys(on) : stringsOf(on);
  const event = EVENTS.find((one) => names.includes(one) && judgesChanges(one, dig(on, one)));
  if (!event) return undefined;
  const [only = [], ignored = []] = ['paths', 'paths-ignore'].map((name) =>
    stringsOf(dig(on, event, name)),
  );
  const [isWanted, isIgnored] = [await filterOf(only, origin), await filterOf(ignored, origin)];
  return { event, startsFor: (path) => (only.length > 0 ? isWanted(path) : !isIgnored(path)) };
}
