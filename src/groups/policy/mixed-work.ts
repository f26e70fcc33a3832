import type { Commit } from '../../change/change.js';
import { isNoise } from '../../conventions/commits/noise.js';
import { titleParts } from '../../conventions/title/parse.js';
import type { Violation } from '../../core/finding.js';
import { isDocs, isMachineWritten, isTest } from '../../project/file-kinds.js';
import { listOf, shortSha } from '../../support/words.js';
import type { PolicyContext } from './settings.js';

/** Commits that belong together, and the folders and scopes that tie them. */
interface Strand {
  readonly commits: readonly Commit[];
  readonly ties: ReadonlySet<string>;
}

/** Work that could be a pull request of its own. Docs, tests and chores usually serve other work. */
const STANDS_ALONE = new Set([undefined, 'feat', 'fix', 'perf', 'refactor']);

/** Tests, docs and lockfiles are touched by all kinds of work, so they tie nothing together. */
async function foldersByCommit({ change }: PolicyContext): Promise<Map<string, Set<string>>> {
  const folders = new Map<string, Set<string>>();
  for await (const { kind, path, commit } of change.history()) {
    if (kind !== 'file' || isTest(path) || isDocs(path) || isMachineWritten(path)) continue;
    const folder = path.slice(0, path.lastIndexOf('/') + 1) || path;
    folders.set(commit, (folders.get(commit) ?? new Set<string>()).add(folder));
  }
  return folders;
}

function weave(loose: readonly Strand[]): Strand[] {
  let strands: Strand[] = [];
  for (const next of loose) {
    const joined = strands.filter(({ ties }) => [...next.ties].some((tie) => ties.has(tie)));
    const all = [...joined, next];
    strands = strands.filter((strand) => !joined.includes(strand));
    strands.push({
      commits: all.flatMap(({ commits }) => commits),
      ties: new Set(all.flatMap(({ ties }) => [...ties])),
    });
  }
  return strands;
}

export async function checkMixedWork(context: PolicyContext): Promise<Violation[]> {
  const { change, config } = context;
  if (change.commits.length < 2) return [];
  const folders = await foldersByCommit(context);
  const loose = change.commits.flatMap((commit): Strand[] => {
    const { scope } = titleParts(commit.subject, config);
    const ties = [...(folders.get(commit.sha) ?? []), ...(scope ? [`(${scope})`] : [])];
    return commit.parents.length === 1 && folders.has(commit.sha)
      ? [{ commits: [commit], ties: new Set(ties) }]
      : [];
  });
  const pieces = weave(loose).flatMap((strand) => {
    const commits = change.commits.filter((commit) => strand.commits.includes(commit));
    const lead = commits.find(
      (commit) => !isNoise(commit) && STANDS_ALONE.has(titleParts(commit.subject, config).type),
    );
    const ids = commits.map(({ sha, staged }) => (staged ? 'staged' : shortSha(sha)));
    return lead ? [`${lead.subject} (${listOf(ids, 5)})`] : [];
  });
  if (pieces.length < 2) return [];
  return [
    {
      rule: 'policy/mixed-work',
      message: `The commits fall into ${pieces.length} pieces that share no source folder or scope.`,
      fix: 'If they are unrelated, cherry-pick each piece onto a branch of its own.',
      detail: pieces.map((piece, index) => `${index + 1}. ${piece}`).join('\n'),
    },
  ];
}
