import { randomBytes } from 'node:crypto';
import { expect, it } from 'vitest';
import { failedStepOf } from '../../../src/forges/github/job-log.js';
import { createRedactor } from '../../../src/groups/secrets/redactor.js';
import { logExcerpt } from '../../../src/ship/ready/comment.js';

function excerpt(...lines: string[]) {
  const stamped = lines.map((line) => `2026-03-04T05:06:07.1234567Z ${line}\r\n`);
  return logExcerpt(failedStepOf(`\ufeff${stamped.join('')}`), createRedactor());
}

it('shows the step that failed, without its settings, colours or what ran after it', () => {
  expect(
    excerpt(
      '##[group]Run npm ci',
      '##[endgroup]',
      'added 90 packages',
      '##[group]Run npm test',
      'env:',
      '  DATABASE_HOST: db.internal',
      '##[endgroup]',
      '\x1b[31mFAIL\x1b[0m cart.test.js',
      '',
      '##[error]Process completed with exit code 1.',
      '##[group]Run actions/upload-artifact@v5',
      '##[endgroup]',
      '##[error]No files were found.',
      'Post job cleanup.',
    ),
  ).toBe('Run npm test\nFAIL cart.test.js\nError: Process completed with exit code 1.');
});

it('keeps the last 30 lines of a log that names no error', () => {
  const lines = Array.from({ length: 100 }, (_, index) => `line ${index}`);
  expect(excerpt(...lines)).toBe(lines.slice(70).join('\n'));
});

it('hides a private key that begins above the lines it shows', () => {
  const key = Array.from({ length: 50 }, () => randomBytes(48).toString('base64'));
  const edge = (word: string) => `-----${word} RSA PRIVATE KEY-----`;
  const shown = excerpt(edge('BEGIN'), ...key, edge('END'), '##[error]Bad key.');
  expect(key.filter((line) => shown.includes(line))).toEqual([]);
  expect(shown).toContain('Bad key.');
});

it('hides a token that the cut of a long line would split', () => {
  const token = `ghp_${randomBytes(18).toString('hex')}`;
  expect(excerpt(`${'. '.repeat(85)}${token}`)).not.toContain(token.slice(0, 20));
});
