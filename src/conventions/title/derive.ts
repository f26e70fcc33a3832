import type { Change } from '../../change/change.js';
import { isMerge } from '../../change/commits.js';
import type { Grading } from '../../core/grade.js';
import { type ClassifiedChange, classify } from '../../project/changed-files.js';
import { breakInChange } from '../commits/breaks.js';
import { isNoise } from '../commits/noise.js';
import { hasError } from '../fault.js';
import { findTicket, TICKET_KEY } from '../ticket.js';
import { passingTitle, repairTitle } from './check.js';
import { compose, conform } from './compose.js';
import { dominantChange } from './dominant.js';
import { draftOf, oneLine } from './draft.js';
import { withHabits } from './habit.js';
import { readHeader } from './header.js';
import { inspectTitle } from './inspect.js';
import { kindOfChange } from './kind.js';
import { scopesOfChange } from './scope.js';
import type { TitleConfig } from './settings.js';
import { type Draft, render, type Style, styleOf } from './style.js';

interface TitleHints {
  readonly branch?: string | undefined;
  /** What the person asked for. Its words are kept. */
  readonly given?: string | undefined;
}

/** Adds the ticket that the rules ask for, in the place they want it, if branch or commits name one. */
function withTicket(draft: Draft, change: Change, style: Style, branch: string): Draft {
  const pattern = style.settings['ticket-pattern'];
  if (pattern === undefined) return draft;
  const messages = change.commits.flatMap(({ subject, body }) => [subject, body]);
  // A strict branch name holds its ticket in lower case.
  const sources = [branch, ...messages, branch.toUpperCase()].join('\n');
  const found =
    findTicket(sources, pattern, 'title')?.text ?? new RegExp(TICKET_KEY).exec(branch)?.[0];
  const ticket = found?.replace(/^[\s([]+|[\s)\]:]+$/g, '');
  if (!ticket) return draft;
  const placings: Draft[] = [
    draft,
    ...[`(${ticket})`, `[${ticket}]`, ticket].map((end) => ({
      ...draft,
      subject: `${draft.subject} ${end}`,
    })),
    ...[`[${ticket}]`, `${ticket}:`, ticket].map((lead) => ({ ...draft, lead })),
  ];
  return (
    placings.find((each) => findTicket(render(each, style.notation), pattern, 'title')) ?? draft
  );
}

async function complete(
  draft: Draft,
  change: ClassifiedChange,
  style: Style,
  branch = '',
): Promise<Draft> {
  const kind = draft.type ?? (await kindOfChange(draft.subject, change, style, branch));
  const conformed = conform(draft, style, kind);
  const needsScope = conformed.scopes.length === 0 && style.notation !== 'none';
  const scopes = needsScope
    ? await scopesOfChange(change, style, conformed.type)
    : conformed.scopes;
  const breaking = draft.breaking || (await breakInChange(change, style)) !== undefined;
  return withTicket({ ...conformed, scopes, breaking }, change, style, branch);
}

/** The subject of a lone commit as its author wrote it, if it will do as a title. */
async function ownSubject(
  change: Change,
  style: Style,
  config: TitleConfig & Grading,
): Promise<string | undefined> {
  const [commit, ...others] = change.commits.filter((each) => !isMerge(each));
  if (!commit || others.length > 0 || isNoise(commit)) return undefined;
  const hidesBreak =
    !draftOf(commit.subject, style).breaking && (await breakInChange(change, style));
  const fails = hasError(inspectTitle(commit.subject, style), config);
  return hidesBreak || fails ? undefined : commit.subject.trim();
}

/** The title for a change. It passes the rules unless they ask for what nothing here says. */
export async function deriveTitle(
  change: Change,
  settings: TitleConfig & Grading,
  { branch, given }: TitleHints = {},
): Promise<string> {
  const titles = given ? [given] : change.commits.map(({ subject }) => subject);
  const config = await withHabits(settings, titles, change);
  const style = styleOf(config.title);
  const classified = (): Promise<ClassifiedChange> => classify(change, change.target);
  const asked = oneLine(given ?? '');
  if (asked) {
    if (!hasError(inspectTitle(asked, style), config)) return asked;
    // A type that is there but wrong is the gate's to report.
    if (style.notation !== 'none' && readHeader(asked, style).type)
      return repairTitle(asked, config);
    const draft = await complete(draftOf(asked, style), await classified(), style, branch);
    const whole = render(draft, style.notation);
    const passing = passingTitle(draft, style, config)?.title;
    // The case of a letter may change, but a person's words are not cut to fit.
    return passing?.length === whole.length ? passing : whole;
  }
  const own = await ownSubject(change, style, config);
  if (own) return own;
  const known = await classified();
  const draft = await complete(await dominantChange(known, style, branch), known, style, branch);
  const passing = passingTitle(draft, style, config);
  return passing?.title ?? compose(draft, style, style.settings['max-length']);
}
