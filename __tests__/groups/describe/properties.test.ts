import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import type { BodyEdit } from '../../../src/core/plan.js';
import { planBody } from '../../../src/groups/describe/plan.js';
import { readMarkers } from '../../../src/markdown/markers.js';
import { MARKERS, noise, SEED, SYNTAX } from '../../markdown/noise.js';
import { contextOf } from '../../support/context.js';
import { richBranch } from './support.js';

const TEMPLATES = [
  undefined,
  '## Description\n<!-- What? -->\n\nFixes #\n\n## Why\nPlease explain why.\n\n## Testing\n-\n\n## Checklist\n- [ ] Docs\n',
  '## Summary\n\n## Changes\n\n**Breaking changes**:\n\n## Screenshots\n',
  '{{summary}}\n\n| Issues | {{issues}} |\n|-|-|\n\n{{dependencies}}\n',
  '- [ ] I agree\n',
];

describe('any sequence of edits and pushes', () => {
  /** For each template, what a run would do at each state of the branch. */
  const runs: BodyEdit[][] = TEMPLATES.map(() => []);

  beforeAll(async () => {
    const repo = richBranch();
    const pushes = [
      () => undefined,
      () =>
        repo.commit('fix: round down\n\nFixes #13', {
          'db/migrate/1_a.sql': '',
          'src/auth.ts': 'x\n',
        }),
      () =>
        repo
          .checkout('main')
          .branch('feat/again')
          .commit('docs: explain coupons', { 'a.md': 'x\n' }),
    ];
    for (const push of pushes) {
      push();
      const context = await contextOf(repo);
      for (const [index, template] of TEMPLATES.entries()) {
        const { edit } = await planBody(context, { template });
        if (edit) runs[index]?.push(edit);
      }
    }
  });

  const place = fc.double({ min: 0, max: 1, noNaN: true });
  const step = fc.oneof(
    fc.record({ push: fc.nat(2) }),
    fc.record({ push: fc.nat(2) }),
    fc.record({
      type: place,
      atLineEnd: fc.boolean(),
      around: fc.tuple(noise([...SYNTAX, ...MARKERS]), noise(SYNTAX)),
    }),
    fc.record({ type: place, atLineEnd: fc.constant(true), around: fc.constant(['\n', '\n']) }),
    fc.record({ cut: place, lines: fc.integer({ min: 1, max: 8 }) }),
    fc.record({ crlf: fc.boolean() }),
  );
  type Step = typeof step extends fc.Arbitrary<infer T> ? T : never;

  function edited(body: string, edit: Exclude<Step, { push: number }>, word: string): string {
    if ('crlf' in edit) return body.replace(/\r?\n/g, edit.crlf ? '\r\n' : '\n');
    if ('cut' in edit) {
      const lines = body.split('\n');
      return lines.toSpliced(Math.floor(edit.cut * lines.length), edit.lines).join('\n');
    }
    const near = Math.floor(edit.type * body.length);
    const at = edit.atLineEnd ? near + body.slice(near).search(/\r?\n|$/) : near;
    return body.slice(0, at) + edit.around[0] + word + edit.around[1] + body.slice(at);
  }

  function expectNothingLost(before: string, after: string): void {
    expect(after.match(/human\d*/g)).toEqual(before.match(/human\d*/g));
    const lines = before
      .split(/\r?\n|<!--.*?-->|\{\{\w+\}\}/)
      .filter((line) => line.includes('human'));
    for (const line of lines) expect(after).toContain(line);
    for (const { start, end } of readMarkers(before).regions.filter(({ intact }) => !intact)) {
      expect(after).toContain(before.slice(start, end));
    }
  }

  it('loses no line that a person typed in, and settles after one run', () => {
    const steps = fc.array(step, { minLength: 4, maxLength: 14 });
    const property = fc.property(
      fc.nat(TEMPLATES.length - 1),
      fc.boolean(),
      steps,
      (index, opened, history) => {
        history.reduce(
          (body, next, count) => {
            if (!('push' in next)) return edited(body, next, `human${count}`);
            const run = runs[index]?.[next.push] as BodyEdit;
            const after = run(body);
            expectNothingLost(body, after);
            expect(run(after)).toBe(after);
            return after;
          },
          (opened && TEMPLATES[index]) || '',
        );
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 300 });
  });
});
