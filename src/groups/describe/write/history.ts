// The parts, besides the summary, that are told by commit messages alone.

import { codeSpan } from '../../../markdown/escape.js';
import { type Part, todo } from '../../../markdown/parts.js';
import { shortSha } from '../../../support/words.js';
import type { Step, Story } from '../facts/commits/story.js';
import { bullets, paragraphs, quote, writePassages } from './quote.js';
import { stepLine } from './summary.js';

const USER_FACING = new Map([
  ['feat', 'New'],
  ['fix', 'Fixed'],
  ['perf', 'Faster'],
]);

export function writeBreaking({ steps, title }: Story): string {
  const notes = steps.flatMap((step) => {
    if (step.breaking.length > 0) return step.breaking.map((passage) => writePassages([passage]));
    return step.marked ? [stepLine(step)] : [];
  });
  const unique = [...new Set(notes)];
  if (unique.length > 1) return bullets(unique, 20);
  return (
    unique[0] ?? (title.breaking ? todo('the title marks a breaking change; say what breaks.') : '')
  );
}

/** A note that would only repeat the title or the changelog is left for templates that ask. */
export function writeReleaseNote({ steps, lead, title, entries }: Story): Part | undefined {
  const given = steps.findLast(({ releaseNote }) => releaseNote)?.releaseNote;
  if (given) return { text: quote(given) };
  if (entries.length > 0) return { text: paragraphs(...entries.map(quote)), onRequest: true };
  if (!lead || lead.silent) return undefined;
  const label =
    lead.marked || lead.breaking.length > 0
      ? 'Breaking'
      : USER_FACING.get(lead.type ?? title.type ?? '');
  if (label === undefined) return undefined;
  return { text: quote(`${label}: ${lead.subject}`), onRequest: lead.repeatsTitle };
}

export function writeCommits({ steps }: Story, repositoryUrl: string | undefined): string {
  const line = ({ sha, subject }: Step): string => {
    const id = codeSpan(shortSha(sha));
    return `${repositoryUrl ? `[${id}](${repositoryUrl}/commit/${sha})` : id} ${quote(subject)}`;
  };
  return steps.length > 1 ? bullets(steps.map(line), 100, 'commits') : '';
}
