import { sentencesOf } from '../../../conventions/english.js';
import { codeSpan } from '../../../markdown/escape.js';
import { textsWithin } from '../../../support/bounded.js';
import { groupBy } from '../../../support/group-by.js';
import type { Guide } from '../facts/areas.js';
import type { CommitLog, ParsedCommit } from '../facts/commits/log.js';
import type { Facts } from '../facts/gather.js';
import { bullets, paragraphs, quote, writePassages } from './quote.js';
import { commitLine } from './wording.js';

const MOST_COMMITS = 12;
/** Many commits to a few files rework one another, so the list is cut to the change's size. */
const FEWEST_COMMITS = 5;
const MOST_GROUPS = 5;
const MOST_IN_GROUP = 4;
/** Up to this many commits, each may have its note; above it, they may be grouped. */
const FEW_COMMITS = 6;
const LONGEST_NOTE = 320;
/** Kinds of commit that go with a change rather than make it. */
const SUPPORTING = ['test', 'docs', 'style', 'chore', 'ci', 'build'];

/** As much of the first paragraph of a commit's body as can sit under its subject. */
function noteOn({ why, passages }: ParsedCommit): string | undefined {
  const [first = []] = [...passages, ...why];
  const text = writePassages([first]);
  if (text.length <= LONGEST_NOTE) return text;
  const sentences = sentencesOf(first[0]?.kind === 'text' ? first[0].text : '');
  const fitting = textsWithin(LONGEST_NOTE, sentences).filter((one) => !one.endsWith(':'));
  return quote(fitting.join(' '));
}

interface Listing {
  readonly lead: ParsedCommit | undefined;
  readonly most: number;
  readonly notes: boolean;
}

/** The leading commit, then the others in their order, with supporting ones last. A long list keeps the largest. */
function listOfCommits(commits: readonly ParsedCommit[], { lead, most, notes }: Listing): string {
  const weight = (commit: ParsedCommit): number =>
    commit === lead ? 1 : (commit.weight?.share ?? 0);
  const heaviest = new Set(commits.toSorted((a, b) => weight(b) - weight(a)).slice(0, most));
  const rank = (commit: ParsedCommit): number => {
    if (commit === lead) return -1;
    return heaviest.has(commit) ? Number(SUPPORTING.includes(commit.type ?? '')) : 2;
  };
  const scopes = commits.flatMap(({ scope }) => scope ?? []);
  const showScope = new Set(scopes).size > 1;
  // A scope that most commits share tells none of them apart.
  const usual = scopes.find(
    (scope) => scopes.filter((other) => other === scope).length > Math.max(2, commits.length / 2),
  );
  const itemOf = (commit: ParsedCommit): string => {
    const { scope, subject } = commit;
    const isNews = showScope && scope && scope !== usual && !subject.includes(scope);
    const line = commitLine(commit) + (isNews ? ` (${quote(scope)})` : '');
    const note = notes && commit !== lead && noteOn(commit);
    return note ? `${line}\n${note}` : line;
  };
  const items = commits.toSorted((a, b) => rank(a) - rank(b)).map(itemOf);
  return bullets(items, most, 'commits');
}

/** Groups help only when several areas have several commits each. */
function groupedCommits(
  commits: readonly ParsedCommit[],
  lead: ParsedCommit | undefined,
  guide: Guide | undefined,
): string | undefined {
  if (!guide || commits.length <= FEW_COMMITS) return undefined;
  const areaOf = ({ weight }: ParsedCommit): string =>
    guide.areaOf.get(weight?.paths[0] ?? '') ?? '';
  const byArea = groupBy(commits, areaOf);
  const areas = guide.areas
    .filter((area) => (byArea.get(area)?.length ?? 0) > 1)
    .slice(0, MOST_GROUPS);
  if (areas.length < 2) return undefined;
  const group = (title: string, members: readonly ParsedCommit[] = []): string | undefined =>
    members.length === 0
      ? undefined
      : `**${title}**\n\n${listOfCommits(members, { lead, most: MOST_IN_GROUP, notes: false })}`;
  return paragraphs(
    ...areas.map((area) => group(codeSpan(area), byArea.get(area))),
    group(
      'Elsewhere',
      commits.filter((commit) => !areas.includes(areaOf(commit))),
    ),
  );
}

export function writeCommitList(
  commits: readonly ParsedCommit[],
  { lead }: CommitLog,
  { guide, files }: Facts,
): string {
  const most = Math.min(MOST_COMMITS, Math.max(FEWEST_COMMITS, files.length));
  return (
    groupedCommits(commits, lead, guide) ??
    listOfCommits(commits, { lead, most, notes: commits.length <= FEW_COMMITS })
  );
}
