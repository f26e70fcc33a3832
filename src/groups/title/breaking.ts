import { isTrunk, type NamedBranches } from '../../conventions/branch/trunks.js';
import { breakInChange } from '../../conventions/commits/breaks.js';
import { isRevert } from '../../conventions/commits/message.js';
import { wordsOf } from '../../conventions/english.js';
import { hasError } from '../../conventions/fault.js';
import { suggestTitle } from '../../conventions/title/check.js';
import { draftOfHeader } from '../../conventions/title/draft.js';
import { isType, readHeader } from '../../conventions/title/header.js';
import { inspectTitle } from '../../conventions/title/inspect.js';
import type { TitleConfig } from '../../conventions/title/settings.js';
import { render, type Style, styleOf } from '../../conventions/title/style.js';
import { toolOf } from '../../conventions/tools.js';
import type { Context } from '../../core/context.js';
import type { Violation } from '../../core/finding.js';
import { isOn } from '../../core/grade.js';
import { wordSet } from '../../support/word-list.js';

type TitleContext = Context<TitleConfig & NamedBranches>;

/** What else may stand in the name of a label that marks a break, as in `type: breaking change`. */
const LABEL_WORDS = wordSet('api breaking c change changes impact kind pr semver type');

function isBreakingLabel(label: string): boolean {
  const words = wordsOf(label.replace(/:\w+:/g, ''));
  if (words.join(' ') === 'semver major') return true;
  return words.includes('breaking') && words.every((word) => LABEL_WORDS.has(word));
}

/** The body's parser is loaded only for a body that may have something to say. */
async function isDeclaredInBody({
  proposal: { body = '' },
  trusted,
}: TitleContext): Promise<boolean> {
  if (!/breaking/i.test(body)) return false;
  const { findTemplates } = await import('../../markdown/template/find.js');
  const { declaresBreak } = await import('./body-break.js');
  const templates = await findTemplates(trusted).catch(() => []);
  return declaresBreak(
    body,
    templates.map(({ text }) => text),
  );
}

async function whatDeclaresBreak(context: TitleContext, style: Style): Promise<string | undefined> {
  const inChange = await breakInChange(context.change, style);
  if (inChange) return inChange;
  if (await isDeclaredInBody(context)) return 'The body';
  const label = context.proposal.labels.find(isBreakingLabel);
  return label && `The label "${label}"`;
}

/** A release brings commits that were judged before, and a tool quotes other projects' notes. */
function carriesOthersWork({ proposal, config }: TitleContext): boolean {
  const { branch = '', fork, defaultBranch } = proposal;
  const isRelease = branch.startsWith('release/') || isTrunk(branch, config, defaultBranch);
  return (isRelease && !fork) || toolOf(proposal) !== undefined;
}

/** A squash keeps the title for certain, and release tools read the break from it. */
export async function checkBreaking(context: TitleContext): Promise<Violation[]> {
  const { config, proposal } = context;
  const style = styleOf(config.title);
  const header = readHeader(proposal.title, style);
  const hasType = header.type !== undefined && isType(header.type.text, style);
  const canMark = style.notation !== 'none' && hasType && !isRevert(proposal.title);
  if (!canMark || header.breaking || !isOn('title/breaking', config)) return [];
  if (carriesOthersWork(context)) return [];
  const source = await whatDeclaresBreak(context, style);
  if (source === undefined) return [];

  const marked = render({ ...draftOfHeader(header, style), breaking: true }, style.notation);
  const passes = !hasError(inspectTitle(marked, style), config);
  return [
    {
      rule: 'title/breaking',
      message: `${source} declares a breaking change, but the title does not.`,
      fix: 'Add "!" after the type and scope. A squash may keep only the title, and the release would then miss the break.',
      suggestion: passes ? marked : suggestTitle(marked, style, config)?.title,
    },
  ];
}
