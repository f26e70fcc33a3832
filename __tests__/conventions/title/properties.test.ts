import fc from 'fast-check';
import { expect, it } from 'vitest';
import { configOf, DEFAULT_CONFIG, type Layer } from '../../../src/config/config.js';
import { repairTitle } from '../../../src/conventions/title/check.js';
import { readHeader } from '../../../src/conventions/title/header.js';
import { titleParts } from '../../../src/conventions/title/parse.js';
import { TITLE_PRESETS } from '../../../src/conventions/title/settings.js';
import { render, styleOf } from '../../../src/conventions/title/style.js';
import { STANDARD_TYPES } from '../../../src/conventions/types.js';
import { judgeTitle } from '../../support/naming.js';

const RUNS = { seed: 20261221, numRuns: 1000 };

const piece = fc.oneof(
  fc.constantFrom('feat', 'Fix', 'docs', 'core', 'Added', 'add ', 'API', 'WIP', 'ABC-1', 'Revert '),
  fc.constantFrom(': ', ' ', ' word ', ...':()[]!.,/"`\n\t：。🐛é中'),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const titles = fc.array(piece, { maxLength: 40, size: 'medium' }).map((parts) => parts.join(''));
const layers: fc.Arbitrary<Layer> = fc.record({
  title: fc.record(
    {
      preset: fc.constantFrom(...TITLE_PRESETS),
      types: fc.constantFrom(['feature', 'bug'], ['docs', 'deps']),
      scopes: fc.constant(['api', 'core']),
      'refused-scopes': fc.constant(['/[A-Z]+/']),
      'require-scope': fc.boolean(),
      'max-length': fc.constant(50),
      'allow-revert': fc.boolean(),
    },
    { requiredKeys: ['preset'] },
  ),
  rules: fc.constantFrom({}, { 'title/case': 'error', 'title/long': 'error' } as const),
});

it('finds each part of any text where it says it is', () => {
  const style = styleOf(DEFAULT_CONFIG.title);
  fc.assert(
    fc.property(titles, (title) => {
      const { lead, type, scopes, subject } = readHeader(title, style);
      let end = 0;
      for (const { text, start } of [...lead, ...(type ? [type] : []), ...scopes, subject]) {
        expect(start).toBeGreaterThanOrEqual(end);
        end = start + text.length;
        expect(title.slice(start, end)).toBe(text);
      }
    }),
    RUNS,
  );
});

it('reads back the parts that it wrote, whatever the subject holds', () => {
  const parts = fc.record({
    type: fc.constantFrom(...STANDARD_TYPES),
    scope: fc.option(fc.stringMatching(/^[\w/@.-]{1,12}$/), { nil: undefined }),
    breaking: fc.boolean(),
    subject: titles.map((text) => `x${text}`.trim()),
  });
  fc.assert(
    fc.property(parts, fc.constantFrom('colon', 'bracket'), (written, notation) => {
      const title = render({ ...written, scopes: written.scope ? [written.scope] : [] }, notation);
      expect(titleParts(title, DEFAULT_CONFIG)).toEqual({ ...written });
    }),
    RUNS,
  );
});

it('gives every failing title a suggestion, and every suggestion passes', () => {
  fc.assert(
    fc.property(titles, layers, (title, layer) => {
      for (const { severity, suggestion } of judgeTitle(title, layer).findings) {
        if (severity === 'error') expect(suggestion).toBeDefined();
        if (suggestion !== undefined) expect(judgeTitle(suggestion, layer).errors).toEqual([]);
      }
    }),
    RUNS,
  );
});

it('repairs in one go, and never breaks a title that passed', () => {
  fc.assert(
    fc.property(titles, layers, (title, layer) => {
      const repaired = repairTitle(title, configOf([layer]));
      expect(repairTitle(repaired, configOf([layer]))).toBe(repaired);
      if (judgeTitle(title, layer).passes) expect(judgeTitle(repaired, layer).errors).toEqual([]);
    }),
    RUNS,
  );
});
