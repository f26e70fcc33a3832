import { standingCommits } from '../../../conventions/commits/weights.js';
import { entriesIn, issuesIn } from '../facts/changelog.js';
import { type Links, linksOf } from '../facts/commits/links.js';
import { type CommitLog, readLog } from '../facts/commits/log.js';
import { type Reasons, reasonsOf } from '../facts/commits/reasons.js';
import type { Facts } from '../facts/gather.js';
import type { DescribeContext } from '../settings.js';
import { type DiffFact, diffFacts } from './diff-facts.js';
import type { Screen } from './symbols.js';

/** What the commits and the diff say, redacted. */
export interface Reading {
  readonly facts: Facts;
  readonly log: CommitLog;
  readonly links: Links;
  readonly reasons: Reasons;
  readonly found: readonly DiffFact[];
  readonly redact: Screen;
}

/** Text is redacted before it is cut or joined, which could hide a secret. */
export function readingOf(context: DescribeContext, facts: Facts): Reading {
  const { change, config, proposal, redactor, repository } = context;
  const redact: Screen = (text) => redactor.redact(text);
  const commits = standingCommits(change.commits, facts.weights).map((commit) => ({
    ...commit,
    subject: redact(commit.subject),
    body: redact(commit.body),
  }));
  const entries = entriesIn(facts.changelog.map((note) => ({ ...note, text: redact(note.text) })));
  const log = readLog(commits, redact(proposal.title), { entries, weights: facts.weights }, config);
  const links = linksOf(commits, proposal.branch, repository?.url);
  const noted = entries.length > 0 ? issuesIn(facts.changelog) : [];
  return {
    facts,
    log,
    links: { ...links, refs: [...new Set([...links.refs, ...noted])] },
    reasons: reasonsOf(log),
    found: diffFacts(facts, redact),
    redact,
  };
}
