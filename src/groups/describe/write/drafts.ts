import { withoutReverted } from '../../../conventions/commits/message.js';
import { closingIssues, issueNumber } from '../../../conventions/issues.js';
import type { Issue } from '../../../core/pull.js';
import { type Part, type PartName, todo } from '../../../markdown/parts.js';
import { proseOf } from '../../../markdown/spans.js';
import type { Page } from '../body/edit.js';
import { entriesIn } from '../facts/changelog.js';
import { type Links, linksOf } from '../facts/commits/links.js';
import { type CommitLog, readLog, untoldEntries } from '../facts/commits/log.js';
import { type Reasons, reasonsIn } from '../facts/commits/reasons.js';
import type { Facts } from '../facts/gather.js';
import type { TestResult } from '../facts/tests/results.js';
import type { DescribeContext } from '../settings.js';
import * as lists from './details.js';
import { writeBreaking, writeCommits, writeReleaseNote } from './history.js';
import { givenIssues, writeIssues } from './links.js';
import { quote } from './quote.js';
import { writeRollout } from './rollout.js';
import { prose, writeChanges, writeOverview, writeSummary } from './summary.js';
import { writeTesting } from './testing.js';

/** What a caller or GitHub adds to the facts. */
export interface Extras {
  /** The issue that the reason refers to. */
  readonly issue?: Pick<Issue, 'number' | 'title' | 'body'>;
  readonly likely?: number;
  /** Present if the test group ran. */
  readonly tested?: readonly TestResult[];
}

interface Sources extends DescribeContext {
  readonly facts: Facts;
  readonly extras: Extras;
  readonly log: CommitLog;
  readonly links: Links;
  readonly reasons: Reasons;
}

export type Drafts = Partial<Record<PartName, Part | string>>;

/** The parts that have their text from elsewhere, and so need no draft. */
type Given = ReadonlySet<PartName>;

/** A template's own heading or box about breaking changes is not the author saying so. */
const SAYS_BREAKING = /^(?![ \t]*(?:#|\*\*|\||[-*] \[)).*(?<!non-|no |not )\bbreaking\b/m;

function newsTo(said: string): lists.IsNews {
  const words = new Set(said.match(/[\w@](?:[\w@./:-]*\w)?/g));
  return (name) => !words.has(name.toLowerCase()) && !words.has(`${name}s`);
}

function narrative(sources: Sources, page: Page, given: Given): Drafts {
  const { config, facts, log, reasons } = sources;
  const whole = page.whole || given.has('why') || config.describe.omit.includes('why');
  const told = whole ? (log.lead?.passages ?? []) : reasons.what;
  const passages = told.length > 0 ? told : untoldEntries(log);
  const changes = writeChanges(log, facts);
  const overview = page.brief ? writeOverview(log, passages) : writeSummary(log, passages, facts);
  return {
    summary: overview || todo('say what this changes.'),
    ...(changes !== '' && { changes: { text: changes, onRequest: true } }),
    // Where nothing asks for it, the reason stays in the summary.
    why: { ...writeWhy(sources, page), onRequest: true },
    screenshots: lists.writeScreenshots(facts.files),
    'release-note': writeReleaseNote(log),
  };
}

function details(sources: Sources, page: Page): Drafts {
  const { config, proposal, repository, facts, extras, log, links } = sources;
  const said = page.authored ? page.human.toLowerCase() : '';
  const isNews = newsTo(said);
  // A command is redacted before it is quoted, which could hide a secret from the redactor.
  const tested = extras.tested?.map((one) => ({
    ...one,
    command: sources.redactor.redact(one.command),
  }));
  const urls = { repositoryUrl: repository?.url, trackerUrl: config.describe['tracker-url'] };
  return {
    issues: writeIssues({ links, proposal, likely: extras.likely, ...urls }, page),
    testing: writeTesting(facts.tests, tested, facts.files),
    breaking: SAYS_BREAKING.test(proseOf(said)) ? undefined : writeBreaking(log),
    exports: lists.writeExports(facts.symbols.exports),
    dependencies: lists.writeDependencies(facts.dependencies, isNews),
    ...writeRollout(facts.rollout, isNews, page.placed, config.describe.omit),
    review: lists.writeReview(facts.files),
    commits: config.describe.commits ? writeCommits(log, repository?.url) : undefined,
    diagram: lists.writeDiagram(facts.imports),
  };
}

function writeWhy(sources: Sources, page: Page): Part {
  const { proposal, redactor, repository, extras, links, reasons } = sources;
  if (reasons.why.length > 0) return { text: prose(reasons.why) };
  const linked = [...givenIssues(proposal, page), ...links.closes].flatMap(
    (name) => issueNumber(name) ?? [],
  );
  const [number] = [...linked, ...closingIssues(page.human, repository?.url)];
  if (number === undefined) {
    return { text: reasons.implied ? 'See the summary.' : todo('say why this change is needed.') };
  }
  // The marker remembers which issue was quoted, which spares later runs an API call.
  const source = `#${number}`;
  if (extras.issue?.number === number) {
    return { text: quote(`Addresses ${source}: ${redactor.redact(extras.issue.title)}`), source };
  }
  return page.stored.why?.source === source ? page.stored.why : { text: `See ${source}.` };
}

/** Words the parts. Messages are redacted before they are cut or joined, which could hide a secret. */
export function drafterOf(
  context: DescribeContext,
  facts: Facts,
  extras: Extras,
): (page: Page, given: Given) => Drafts {
  const { change, config, proposal, redactor, repository } = context;
  const commits = withoutReverted(change.commits).map((commit) => ({
    ...commit,
    subject: redactor.redact(commit.subject),
    body: redactor.redact(commit.body),
  }));
  const entries = entriesIn(facts.changelog.map((text) => redactor.redact(text)));
  const log = readLog(commits, redactor.redact(proposal.title), entries, config);
  const links = linksOf(commits, proposal.branch, repository?.url);
  const reasons = reasonsIn(log.lead?.passages ?? [], log.lead?.subject ?? '');
  const sources: Sources = { ...context, facts, extras, log, links, reasons };
  return (page, given) => ({ ...narrative(sources, page, given), ...details(sources, page) });
}
