import { titleParts } from '../../../conventions/title/parse.js';
import type { Violation } from '../../../core/finding.js';
import { isOn } from '../../../core/grade.js';
import { type RuleId, ruleIn } from '../../../core/rule.js';
import { findTemplates } from '../../../markdown/template/find.js';
import { clip } from '../../../support/words.js';
import type { BodyContext } from '../settings.js';
import { authoredPassages } from './authored.js';
import { hardWraps, repeatedTitles, topHeadings } from './layout.js';
import { type Passage, passagesOf } from './passages.js';
import type { Sighting } from './sighting.js';
import { counts, dashes, phrases } from './wording.js';

interface Reading {
  readonly passages: readonly Passage[];
  readonly templates: readonly string[];
  readonly context: BodyContext;
}

/** What the body does, as the end of a sentence, and where. */
type Fault = readonly [does: string, sightings: readonly Sighting[]];

const FAULTS: Readonly<Record<RuleId, (reading: Reading) => Fault[]>> = {
  'body/top-heading': ({ passages, templates }) => [
    ['has a top-level heading', topHeadings(passages, templates.flatMap(passagesOf))],
  ],
  'body/repeated-title': ({ passages, context: { proposal, config } }) => {
    const titles = [proposal.title, titleParts(proposal.title, config).subject];
    return [['repeats the title', repeatedTitles(passages, titles)]];
  },
  'body/counts': ({ passages }) => [['counts files or lines', counts(passages)]],
  'body/hard-wrap': ({ passages }) => [['breaks a line in mid-sentence', hardWraps(passages)]],
  'body/dash': ({ passages }) => [['has a dash', dashes(passages)]],
  'body/phrase': ({ passages, context }) =>
    [...new Set(context.config.body.phrases)].map((one) => [
      `says "${one}"`,
      phrases(passages, one),
    ]),
};

const MOST_SHOWN = 10;
const AROUND = 30;
const LONGEST_EXCERPT = 140;

/** Whole words on either side: enough to search the body for. */
function excerptOf({ text, start, end }: Sighting): string {
  const from = start > AROUND ? text.lastIndexOf(' ', start - AROUND) + 1 : 0;
  const to = text.indexOf(' ', end + AROUND);
  // Text without spaces would otherwise be cut before it comes to the place.
  const first = start - from > 2 * AROUND ? start - AROUND : from;
  const words = to < 0 ? text.slice(first) : `${text.slice(first, to)}…`;
  return clip(first > 0 ? `…${words}` : words, LONGEST_EXCERPT);
}

function violationsOf(rule: RuleId, [does, sightings]: Fault, context: BodyContext): Violation[] {
  const [first, ...others] = sightings.slice(0, MOST_SHOWN).map(excerptOf);
  if (first === undefined) return [];
  const fix = ruleIn(context.config.catalogue, rule).remedy.replaceAll('`', '"');
  if (others.length === 0) return [{ rule, message: `The body ${does}: "${first}"`, fix }];
  const message = `The body ${does} in ${sightings.length} places.`;
  const rest = sightings.length > MOST_SHOWN ? [`and ${sightings.length - MOST_SHOWN} more`] : [];
  return [{ rule, message, fix, detail: [first, ...others, ...rest].join('\n') }];
}

/** Those of the repository's templates that the body may have started from. */
async function templatesOf({ config, trusted }: BodyContext): Promise<string[]> {
  const found = (await findTemplates(trusted)).map(({ text }) => text);
  const path = config.describe.template?.replace(/^\.?\//, '');
  const named = path && (await trusted.read(path));
  return named ? [...found, named] : found;
}

export async function checkProse(
  context: BodyContext,
  plannedBody: () => string,
  freshBody: () => string,
): Promise<Violation[]> {
  const rules = (Object.keys(FAULTS) as RuleId[]).filter((rule) => isOn(rule, context.config));
  if (rules.length === 0) return [];
  // An excerpt could cut a secret into a piece that the redactor no longer knows.
  const body = context.redactor.screen(plannedBody());
  const judge = (templates: readonly string[]): Violation[] => {
    const reading = { passages: authoredPassages(body, templates, freshBody), templates, context };
    return rules.flatMap((rule) =>
      (FAULTS[rule]?.(reading) ?? []).flatMap((fault) => violationsOf(rule, fault, context)),
    );
  };
  const templates = await templatesOf(context);
  const violations = judge(templates);
  // The owner's default template costs an API call, and can only excuse.
  const mayBeOwners = templates.length === 0 && violations.length > 0;
  const owners = mayBeOwners ? await context.forge?.ownerTemplate() : undefined;
  return owners ? judge([owners]) : violations;
}
