import { expect, it } from 'vitest';
import { TITLE_PRESETS } from '../../src/conventions/title/settings.js';
import { corpusRows } from '../support/corpus.js';
import { judgeTitle } from '../support/naming.js';

const rows = corpusRows('titles.tsv').map(({ title = '', spec, commitlint }) => ({
  title,
  spec: spec === '1',
  commitlint: commitlint === '1',
}));

/** The errors of the conventional preset that a well-formed title can have, stated afresh. */
const REASONS: Record<string, (title: string) => boolean> = {
  'title/format': (title) => /^[^:]*: \s/.test(title),
  'title/scope': (title) => /^\w+\(\s*\)/.test(title),
  'title/full-stop': (title) => title.endsWith('.'),
  'title/length': (title) => [...title].length > 100,
};

it("gives commitlint's verdict on every title", () => {
  const layer = { title: { preset: 'commitlint' } } as const;
  expect(rows).toHaveLength(2000);
  expect(rows.filter((row) => judgeTitle(row.title, layer).passes !== row.commitlint)).toEqual([]);
});

it('passes no malformed title but a revert', () => {
  const passed = rows.filter(({ title, spec }) => !spec && judgeTitle(title).passes);
  expect(passed.filter(({ title }) => !title.startsWith('Revert "'))).toEqual([]);
});

it('fails a well-formed title only for a documented reason', () => {
  const unexplained = rows.filter(
    ({ title, spec }) =>
      spec && judgeTitle(title).errors.some(({ rule }) => !REASONS[rule]?.(title)),
  );
  expect(unexplained).toEqual([]);
});

it.each(TITLE_PRESETS)('suggests a passing title for every one that %s fails', (preset) => {
  const layer = { title: { preset } };
  const unhelped = rows.filter(({ title }) => {
    const { passes, suggestion = '' } = judgeTitle(title, layer);
    return !passes && !judgeTitle(suggestion, layer).passes;
  });
  expect(unhelped).toEqual([]);
});
