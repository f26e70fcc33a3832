import type { Change, Commit } from '../../change/change.js';
import type { Config } from '../../config/config.js';
import { blocks } from '../naming/fault.js';
import { findTicket } from '../naming/ticket.js';
import { compose, conform } from './compose.js';
import { dominantChange, isBreaking, kindOfChange, tellingCommits } from './dominant.js';
import { draftOf, oneLine } from './draft.js';
import { readHeader } from './header.js';
import { inspectTitle } from './inspect.js';
import { repairTitle } from './repair.js';
import { scopesOfChange } from './scope.js';
import { type Draft, render, type Style, styleOf } from './style.js';
import { passingTitle } from './suggest.js';

export interface TitleHints {
  readonly branch?: string | undefined;
  /** What the person asked for. Its words are kept. */
  readonly given?: string | undefined;
}

/** Adds the ticket that the rules ask for, if the branch or a commit names one. */
function withTicket(subject: string, sources: readonly string[], style: Style): string {
  const pattern = style.settings['ticket-pattern'];
  if (pattern === undefined || findTicket(subject, pattern, 'title')) return subject;
  const ticket = findTicket(sources.join('\n'), pattern, 'title')?.text.trim();
  if (!ticket) return subject;
  return /^[([]/.test(ticket) ? `${subject} ${ticket}` : `${subject} (${ticket})`;
}

async function complete(draft: Draft, change: Change, style: Style, branch = ''): Promise<Draft> {
  const messages = change.commits.flatMap(({ subject, body }) => [subject, body]);
  const conformed = conform(draft, style, kindOfChange(draft.subject, change, style, branch));
  const needsScope = conformed.scopes.length === 0 && style.notation !== 'none';
  return {
    ...conformed,
    scopes: needsScope ? await scopesOfChange(change, style, conformed.type) : conformed.scopes,
    breaking: draft.breaking || change.commits.some((commit) => isBreaking(commit, style)),
    // Strict branch names hold their ticket in lower case.
    subject: withTicket(conformed.subject, [branch, ...messages, branch.toUpperCase()], style),
  };
}

/** The subject of a lone commit as its author wrote it, if it will do as a title. */
function ownSubject(commit: Commit, style: Style, config: Config): string | undefined {
  const hidesBreak = isBreaking(commit, style) && !draftOf(commit.subject, style).breaking;
  const fails = blocks(inspectTitle(commit.subject, style), config.rules);
  return hidesBreak || fails ? undefined : commit.subject.trim();
}

/** The title for a change. It passes the rules unless they ask for what nothing here says. */
export async function deriveTitle(
  change: Change,
  config: Config,
  { branch, given }: TitleHints = {},
): Promise<string> {
  const style = styleOf(config.title);
  const asked = oneLine(given ?? '');
  if (asked) {
    if (!blocks(inspectTitle(asked, style), config.rules)) return asked;
    // A type that is there but wrong is the gate's to report.
    if (readHeader(asked, style).type) return repairTitle(asked, config);
    return render(await complete(draftOf(asked, style), change, style, branch), style.notation);
  }
  const [only, ...others] = tellingCommits(change);
  const own = only && others.length === 0 ? ownSubject(only, style, config) : undefined;
  if (own) return own;
  const draft = await complete(dominantChange(change, style, branch), change, style, branch);
  const passing = passingTitle(draft, style, config.rules);
  return passing?.title ?? compose(draft, style, style.settings['max-length']);
}
