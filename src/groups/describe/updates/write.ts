// The comment quotes no line of code: a force-push may have been made to take that line back.

import type { Commit } from '../../../change/change.js';
import type { Context } from '../../../core/context.js';
import type { Review } from '../../../core/pull.js';
import { codeBlock, codeSpan, escapeMarkdown } from '../../../markdown/escape.js';
import { largestFirst } from '../../../project/changed-files.js';
import { isMachineWritten } from '../../../project/file-kinds.js';
import { clip, count, shortSha } from '../../../support/words.js';
import { bullets, paragraphs, quote, withoutMarkers } from '../write/quote.js';
import type { Difference, UpdatedFile } from './compare.js';
import type { Span } from './marker.js';

const MOST_FILES = 15;
const MOST_COMMITS = 10;
const LONGEST_TEXT = 200;
const STATUS = { added: 'new', deleted: 'deleted', modified: '', renamed: '' };

export type Subject = Pick<Context, 'change' | 'proposal' | 'redactor' | 'repository'>;

/** Text of the change. It is redacted first: half of a key no longer looks like one. */
function shown(text: string, { redactor }: Subject): string {
  return clip(redactor.redact(text), LONGEST_TEXT);
}

function fileLine(file: UpdatedFile, subject: Subject): string {
  const { path, previousPath, status, additions, deletions, conflicted } = file;
  const isInChange = subject.change.files.some((other) =>
    [other.path, other.previousPath].includes(path),
  );
  const names = [previousPath ?? [], path].flat().map((name) => codeSpan(shown(name, subject)));
  const lines = [additions && `+${additions}`, deletions && `−${deletions}`]
    .filter(Boolean)
    .join(' ');
  const notes = [
    isInChange ? STATUS[status] : 'no longer in this pull request',
    conflicted && 'had a conflict with the base',
    conflicted && lines ? `at least ${lines}` : lines,
  ].filter(Boolean);
  return [names.join(' → '), notes.join(', ')].filter(Boolean).join(': ');
}

function fileList(files: readonly UpdatedFile[], subject: Subject): string {
  const ordered = largestFirst(files).sort(
    (a, b) => Number(isMachineWritten(a.path)) - Number(isMachineWritten(b.path)),
  );
  // Only the lines that can be shown are made, since each one searches the change.
  const lines = ordered.map((file, at) => (at <= MOST_FILES ? fileLine(file, subject) : ''));
  return bullets(lines, MOST_FILES, 'files');
}

function commitList(commits: readonly Commit[], subject: Subject): string {
  if (commits.length === 0) return '';
  // GitHub links a bare id, and shortens it.
  const lines = commits.map((commit) => `${commit.sha} ${quote(shown(commit.subject, subject))}`);
  const label = commits.length === 1 ? 'New commit:' : 'New commits:';
  return paragraphs(label, bullets(lines, MOST_COMMITS, 'commits'));
}

/** Once the base has moved, every page of GitHub's mixes its changes in. Git can leave them out. */
function wayToRead({ from, to }: Span, { move, rewritten }: Difference, subject: Subject): string {
  const { repository, proposal, change } = subject;
  if (!move) {
    const page = rewritten ? 'compare' : `pull/${proposal.number}/files`;
    return repository ? `[See the diff](${repository.url}/${page}/${from}..${to})` : '';
  }
  const moved = 'What came from the base is left out.';
  if (!change.mergeBase) return moved;
  const range = (base: string, head: string): string =>
    `${base.slice(0, 12)}..${head.slice(0, 12)}`;
  const ranges = `${range(move.oldBase, from)} ${range(move.newBase, to)}`;
  const commands = codeBlock(`git fetch origin ${from} ${to}\ngit range-diff ${ranges}`, 'sh');
  return rewritten ? paragraphs(`${moved} To compare the commits:`, commands) : moved;
}

export function writeUpdate(
  review: Review,
  span: Span,
  difference: Difference,
  subject: Subject,
): string {
  const { files, commits, rewritten } = difference;
  const since = `[${escapeMarkdown(review.author)}'s review](${review.url})`;
  const ends = `${codeSpan(shortSha(span.from))} → ${codeSpan(shortSha(span.to))}`;
  const text = paragraphs(
    `**${count(files.length, 'file')} changed since ${since}** (${ends}${rewritten ? ', force-pushed' : ''})`,
    fileList(files, subject),
    commitList(commits, subject),
    wayToRead(span, difference, subject),
  );
  return withoutMarkers(text);
}
