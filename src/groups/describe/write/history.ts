// The parts, besides the summary, that are told by commit messages alone.

import { codeSpan } from '../../../markdown/escape.js';
import { type Part, todo } from '../../../markdown/parts.js';
import { shortSha } from '../../../support/words.js';
import type { CommitLog, ParsedCommit } from '../facts/commits/log.js';
import { bullets, paragraphs, quote, writePassages } from './quote.js';
import { commitLine, sentenceCase } from './wording.js';

const USER_FACING = new Map([
  ['feat', 'New'],
  ['fix', 'Fixed'],
  ['perf', 'Faster'],
]);

export function writeBreaking({ commits, entries, title }: CommitLog): string {
  const announced = entries
    .filter(({ breaks }) => breaks)
    .map(({ text }) => sentenceCase(quote(text)));
  const notes = commits.flatMap((commit) => {
    if (commit.breaking.length > 0)
      return commit.breaking.map((passage) => writePassages([passage]));
    return commit.marked && announced.length === 0 ? [commitLine(commit)] : [];
  });
  const unique = [...new Set([...announced, ...notes])];
  if (unique.length > 1) return bullets(unique, 20);
  return (
    unique[0] ?? (title.breaking ? todo('the title marks a breaking change; say what breaks.') : '')
  );
}

/** Unless the author wrote one, it would repeat the summary, and so is left for templates that ask. */
export function writeReleaseNote({ commits, lead, title, entries }: CommitLog): Part | undefined {
  const given = commits.findLast(({ releaseNote }) => releaseNote)?.releaseNote;
  if (given) return { text: quote(given) };
  if (entries.length > 0)
    return { text: paragraphs(...entries.map(({ text }) => quote(text))), onRequest: true };
  if (!lead || lead.silent) return undefined;
  const label =
    lead.marked || lead.breaking.length > 0
      ? 'Breaking'
      : USER_FACING.get(lead.type ?? title.type ?? '');
  if (label === undefined) return undefined;
  return { text: quote(`${label}: ${lead.subject}`), onRequest: true };
}

export function writeCommits({ commits }: CommitLog, repositoryUrl: string | undefined): string {
  const line = ({ sha, subject, staged }: ParsedCommit): string => {
    if (staged) return `(new commit) ${quote(subject)}`;
    const id = codeSpan(shortSha(sha));
    return `${repositoryUrl ? `[${id}](${repositoryUrl}/commit/${sha})` : id} ${quote(subject)}`;
  };
  return commits.length > 1 ? bullets(commits.map(line), 100, 'commits') : '';
}
