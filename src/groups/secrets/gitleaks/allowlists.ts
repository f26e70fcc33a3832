import type { Place } from '../occurrence.js';
import type { Allowlist } from './config.js';

/** The texts that `regexTarget` chooses from. */
interface Targets {
  readonly secret: string;
  readonly match: string;
  readonly line: string;
}

/** Whether the list excuses a secret; without `targets`, whether it excuses the whole place. */
export function excuses(list: Allowlist, { path, commit }: Place, targets?: Targets): boolean {
  const target = targets?.[list.regexTarget as keyof Targets] ?? targets?.secret;
  const secret = targets?.secret.toLowerCase();
  const tests = [
    list.commits.map((sha) => sha === commit),
    list.paths.map((pattern) => path !== undefined && pattern.test(path)),
    list.regexes.map((pattern) => target !== undefined && pattern.test(target)),
    list.stopwords.map((word) => secret?.includes(word) === true),
  ]
    .filter((results) => results.length > 0)
    .map((results) => results.includes(true));
  return tests.includes(true) && !(list.all && tests.includes(false));
}
