import { keeperOfBody } from '../../conventions/body-keepers.js';
import { closingIssues, issueNumber, referencesIn } from '../../conventions/issues.js';
import { titleParts } from '../../conventions/title/parse.js';
import type { Violation } from '../../core/finding.js';
import type { CheckRun } from '../../core/group.js';
import type { BodyEdit } from '../../core/plan.js';
import { readMarkers } from '../../markdown/markers.js';
import { LONGEST_BODY } from '../../markdown/parts.js';
import { chooseTemplate } from '../../markdown/template/choose.js';
import { findTemplates, namedTemplate } from '../../markdown/template/find.js';
import { withPlainMarks } from '../../markdown/template/marks.js';
import { UserError } from '../../support/errors.js';
import { editBody, isBlank } from './body/edit.js';
import { gatherFacts } from './facts/gather.js';
import { likeliestIssue } from './facts/similar-issue.js';
import { testResults } from './facts/tests/results.js';
import type { DescribeContext } from './settings.js';
import { gapsIn } from './supplied/gaps.js';
import { noticeOf } from './supplied/notices.js';
import { type Edited, hasText, offerOf } from './supplied/offer.js';
import { composerOf, type Extras, type Rewording } from './write/compose.js';
import { type Fact, factSheet } from './write/fact-sheet.js';

export interface BodyOptions {
  /** A template's text, used in place of the repository's. */
  readonly template?: string;
  /** Ready Markdown that replaces the generated summary. Later runs keep it. */
  readonly summary?: string;
  /** Runs of other groups. Those of `test` go into the test plan. */
  readonly earlier?: readonly CheckRun[];
}

interface BodyPlan {
  readonly edit?: BodyEdit;
  /** Present if a model may have a part in `edit`: the same without it. */
  readonly plainBody?: BodyEdit;
  readonly violations: Violation[];
  readonly skipped?: string;
  /** For whoever writes the prose: what is known, and the keys that a body still wants text for. */
  readonly brief?: (body: string) => { facts: Fact[]; gaps: string[] };
}

/** Asks GitHub for something that the description can do without. */
type Ask = <T>(what: string, answer: Promise<T> | undefined) => Promise<T | undefined>;

function reasonToSkip({ proposal }: DescribeContext): string | undefined {
  const keeper = keeperOfBody(proposal);
  if (keeper) return `${keeper} keeps this description.`;
  const { newer } = readMarkers(proposal.body ?? '');
  return newer ? 'A newer version of pr-ship wrote this description.' : undefined;
}

interface Templates {
  /** The one to fill. */
  readonly template: string | undefined;
  /** All that an author may have started from. */
  readonly templates: string[];
}

function usable(written: string | undefined, others: readonly string[]): Templates {
  const template = written && withPlainMarks(written);
  return { template, templates: [...new Set([template ?? [], written ?? [], others].flat())] };
}

async function templatesFor(
  context: DescribeContext,
  given: string | undefined,
  ask: Ask,
): Promise<Templates> {
  if (given !== undefined) return usable(given, []);
  const { config, forge, proposal, trusted } = context;
  const found = await findTemplates(trusted);
  const name = config.describe.template;
  const chosen = name
    ? await namedTemplate(name, found, trusted)
    : chooseTemplate(found, titleParts(proposal.title, config).type);
  // GitHub's form may have put the owner's template there, placeholders and all.
  const { body = '' } = proposal;
  const isUnfilled = isBlank(body) || (body.includes('{{') && !readMarkers(body).described);
  // Supplied text goes by the template's headings, and replaces only what the template wrote.
  const isWanted = isUnfilled || proposal.supplied !== undefined;
  const needsOwners = !chosen && found.length === 0 && isWanted;
  const template = needsOwners
    ? await ask("The owner's default template", forge?.ownerTemplate())
    : chosen?.text;
  return usable(
    template,
    found.map(({ text }) => text),
  );
}

/** Calls the API only for what a draft of the body shows to be wanted. */
async function lookUp(context: DescribeContext, draft: string, ask: Ask): Promise<Extras> {
  const { change, config, forge, proposal } = context;
  const why = readMarkers(draft).regions.find(({ part, intact }) => part === 'why' && intact);
  const number = why?.attributes.source
    ? undefined
    : /^See #(\d+)\.$/m.exec(why?.content ?? '')?.[1];
  const words = [proposal.title, ...change.commits.map(({ subject }) => subject)].join('\n');
  const suggests =
    config.describe['suggest-issues'] &&
    closingIssues(draft).length === 0 &&
    !/^Refs #/m.test(draft);
  const [issue, open] = await Promise.all([
    number === undefined ? undefined : ask(`Issue #${number}`, forge?.issue(Number(number))),
    suggests ? ask('The open issues', forge?.openIssues()) : undefined,
  ]);
  return { issue, likely: open && likeliestIssue(words, open) };
}

function lacksIssues(
  { proposal: { issues = [] }, repository }: DescribeContext,
  draft: string,
): boolean {
  const linked = referencesIn(draft, repository?.url).map(({ issue }) => issueNumber(issue));
  return issues.some((number) => !linked.includes(number));
}

/** How the body should change. Nothing is written here. */
export async function planBody(
  context: DescribeContext,
  options: BodyOptions = {},
): Promise<BodyPlan> {
  const skipped = reasonToSkip(context);
  const { offer, remarks } = offerOf(context);
  if (skipped)
    return { violations: hasText(offer) ? [noticeOf({ kind: 'skipped' })] : [], skipped };
  const violations = remarks.map(noticeOf);
  const missing = (message: string, fix: string, path?: string): void => {
    violations.push({ rule: 'describe/incomplete', message, fix, ...(path && { path }) });
  };
  const ask: Ask = async (what, answer) => {
    try {
      return await answer;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      missing(`${what} could not be read for the description. ${error.message}`, error.fix);
      return undefined;
    }
  };

  const [facts, templates] = await Promise.all([
    gatherFacts(context),
    templatesFor(context, options.template, ask),
  ]);
  for (const { path, error } of facts.dependencies.unreadable) {
    missing(`The description leaves out some dependencies: ${error.message}`, error.fix, path);
  }
  if (templates.template?.includes('\ufffd') && isBlank(context.proposal.body ?? '')) {
    missing(
      'Some characters of the pull request template could not be read.',
      'Save the template as UTF-8.',
    );
  }
  const tested = testResults(options.earlier ?? [], context.workspace);
  const { required } = context.config.body;
  const backdrop = { ...templates, settings: context.config.describe, required };
  const apply = (body: string, extras: Extras): Edited | undefined => {
    const compose = composerOf(context, facts, { ...extras, summary: options.summary, tested });
    return editBody(body, { ...backdrop, offer, compose });
  };
  const drafted = apply(context.proposal.body ?? '', {});
  const draft = drafted?.body;
  violations.push(...(drafted?.remarks ?? []).map(noticeOf));
  if (draft === undefined) {
    missing(
      `The description was not updated: it would pass GitHub's limit of ${LONGEST_BODY.toLocaleString('en')} characters.`,
      'Shorten the text, or move some of it to a comment.',
    );
  }
  if (draft !== undefined && lacksIssues(context, draft)) {
    missing(
      'The issues input is not in the description: its part was edited, removed or has no place.',
      'Add it to the description by hand.',
    );
  }
  const extras = await lookUp(context, draft ?? '', ask);
  const editWith =
    (reword?: Rewording): BodyEdit =>
    (current) =>
      apply(current, { ...extras, reword })?.body ?? current;
  const modelled = context.config.describe.model
    ? await (await import('./model/summary.js')).modelSummary(context, facts, editWith)
    : undefined;
  return {
    edit: editWith(modelled?.reword),
    plainBody: modelled && editWith(),
    violations: [...violations, ...(modelled?.violations ?? [])],
    brief: (body) => ({ facts: factSheet(context, facts), gaps: gapsIn(body, backdrop) }),
  };
}
