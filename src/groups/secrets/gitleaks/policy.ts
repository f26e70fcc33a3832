import type { Policy } from '../allow/policy.js';
import { type Match, mergeSpans } from '../scan/match.js';
import { firstOf, IGNORE_FILES } from './names.js';
import type { Versions } from './versions.js';

function withRules(policy: Policy, { own, extra }: Versions): Policy {
  const all = own ? [own, ...extra] : extra;
  if (all.length === 0) return policy;
  return {
    ...policy,
    skips: (path, commit) => policy.skips(path, commit) || own?.skips(path, commit) === true,
    scan(text, place) {
      const builtIn = policy.scan(text, place).filter((match) => !own?.excuses(text, place, match));
      const custom = mergeSpans(...all.map((rules) => rules.scan(text, place)));
      const sure = (match: Match): boolean => match.confidence === 'certain';
      return mergeSpans(builtIn.filter(sure), custom.filter(sure), builtIn, custom);
    },
    forbids: (path) =>
      all.map((rules) => rules.forbids(path)).find(Boolean) ?? policy.forbids(path),
  };
}

/** Lays the repository's gitleaks files over a policy. */
export async function withGitleaks(own: Policy, versions: Versions): Promise<Policy> {
  const policy = withRules(own, versions);
  const file = await firstOf(versions.judge, IGNORE_FILES);
  if (!file) return policy;
  const { withIgnoreFile } = await import('./ignore-file.js');
  return withIgnoreFile(policy, file, (await versions.judge.read(file)) ?? '');
}
