import type { Issue } from '../../../core/pull.js';
import { isTodo, type Part, type PartName, todo } from '../../../markdown/parts.js';
import { proseOf } from '../../../markdown/spans.js';
import { meaningOf } from '../../../markdown/template/meaning.js';
import type { Page } from '../body/edit.js';
import type { Facts } from '../facts/gather.js';
import type { TestResult } from '../facts/tests/results.js';
import type { DescribeContext } from '../settings.js';
import { writeDependencies } from './dependencies.js';
import * as lists from './details.js';
import { writeBreaking, writeCommits, writeReleaseNote } from './history.js';
import { writeIssues } from './links.js';
import { paragraphs } from './quote.js';
import { type Reading, readingOf } from './reading.js';
import { writeRollout } from './rollout.js';
import { writeSummary } from './summary.js';
import { writeExports } from './symbols.js';
import { writeTesting } from './testing.js';
import { writeWhy } from './why.js';
import { prose } from './wording.js';

/** What a caller or GitHub adds to the facts. */
export interface Extras {
  /** The issue that the reason refers to. */
  readonly issue?: Pick<Issue, 'number' | 'title' | 'body'>;
  readonly likely?: number;
  /** Present if the test group ran. */
  readonly tested?: readonly TestResult[];
}

interface Sources extends DescribeContext, Reading {
  readonly extras: Extras;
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
  const { config, extras, facts, log, reasons } = sources;
  // Until the reason has a place, the summary has to be ready to hold it.
  const isBound =
    !page.placed.includes('why') && !(page.layout === 'sections' && reasons.standsApart);
  const whole = page.whole || isBound || given.has('why') || config.describe.omit.includes('why');
  const { why = [], passages: rest = [] } = log.lead ?? {};
  const passages = whole ? [...why, ...rest] : reasons.what;
  const { summary, changes } = writeSummary({ ...sources, passages }, page);
  return {
    summary: summary ?? { text: todo('say what this changes.'), filler: facts.edits.isTrivial },
    ...(changes !== '' && { changes: { text: changes, onRequest: true } }),
    // Where nothing asks for it, the reason stays in the summary.
    why: { ...writeWhy(sources, page, extras.issue), onRequest: true },
    screenshots: lists.writeScreenshots(facts.files),
    'release-note': writeReleaseNote(log),
  };
}

/** What the commits say of testing, then what was run or can be. */
function testPlan({ facts, log }: Sources, tested: readonly TestResult[] | undefined): Part {
  const plan = writeTesting(facts.tests, tested, facts.files);
  const own = prose(log.commits.flatMap(({ testing }) => testing));
  return own === '' ? plan : { text: paragraphs(own, plan.onRequest ? undefined : plan.text) };
}

function details(sources: Sources, page: Page, { summary }: Drafts): Drafts {
  const { config, proposal, repository, facts, extras, log, links } = sources;
  const said = page.layout === 'authored' ? page.human.toLowerCase() : '';
  const isNews = newsTo(said);
  // A command is redacted before it is quoted, which could hide a secret from the redactor.
  const tested = extras.tested?.map((one) => ({
    ...one,
    command: sources.redactor.redact(one.command),
  }));
  const told = typeof summary === 'object' ? summary.text : '';
  const urls = { repositoryUrl: repository?.url, trackerUrl: config.describe['tracker-url'] };
  return {
    issues: writeIssues({ links, proposal, likely: extras.likely, ...urls }, page),
    testing: testPlan(sources, tested),
    breaking: SAYS_BREAKING.test(proseOf(said)) ? undefined : writeBreaking(log),
    exports: writeExports(facts.symbols.changes, told, sources.redact),
    dependencies: writeDependencies(facts.dependencies, isNews),
    ...writeRollout(facts.rollout, isNews, page.placed, config.describe.omit),
    review: lists.writeReview(facts.files),
    commits: config.describe.commits ? writeCommits(log, repository?.url) : undefined,
    diagram: lists.writeDiagram(facts.imports),
  };
}

/** A part that the rules require has been asked for. Otherwise a trivial change is asked nothing. */
function asked(drafts: Drafts, { config, facts }: Sources): Drafts {
  const required = config.body.required.map((name) => meaningOf(name, config.describe) ?? name);
  const settle = (name: string, part: Part): Part => {
    if (required.includes(name)) return { ...part, filler: false };
    return facts.edits.isTrivial && part.filler && isTodo(part.text)
      ? { ...part, mute: true }
      : part;
  };
  return Object.fromEntries(
    Object.entries(drafts).map(([name, part]) => [
      name,
      typeof part === 'object' ? settle(name, part) : part,
    ]),
  );
}

/** Words the parts. */
export function drafterOf(
  context: DescribeContext,
  facts: Facts,
  extras: Extras,
): (page: Page, given: Given) => Drafts {
  const sources: Sources = { ...context, ...readingOf(context, facts), extras };
  return (page, given) => {
    const told = narrative(sources, page, given);
    return asked({ ...told, ...details(sources, page, told) }, sources);
  };
}
