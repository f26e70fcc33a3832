import { expect, it } from 'vitest';
import { RULES } from '../../src/gate/groups.js';
import { toSarif } from '../../src/report/sarif.js';

const finding = (more) => ({
  rule: 'lint/command',
  severity: 'error',
  message: 'It is wrong.',
  fix: 'Mend it.',
  path: 'a.js',
  ...more,
});
const runOf = (findings) => JSON.parse(JSON.stringify(toSarif({ findings }, RULES))).runs[0];
const { rules } = runOf(Object.keys(RULES).map((rule) => finding({ rule }))).tool.driver;

// The required properties and limits are those of GitHub's "SARIF support for code scanning".
it('gives every rule the texts that code scanning requires, within its limits', () => {
  expect(rules).toHaveLength(Object.keys(RULES).length);
  for (const { shortDescription, fullDescription, help } of rules) {
    expect(shortDescription.text).toMatch(/^.{1,1024}$/s);
    expect(fullDescription.text).toMatch(/^.{1,1024}$/s);
    expect(help.text).toMatch(/\n\nRemedy: \S/);
    expect(help.markdown).toMatch(/\n\n\*\*Remedy\.\*\* \S/);
  }
});

it('holds no link to the docs, which would lead nowhere from an alert', () => {
  expect(JSON.stringify(rules)).not.toContain('](');
});

it('gives no rule a level that code scanning lacks', () => {
  const levels = rules.flatMap(({ defaultConfiguration }) => defaultConfiguration?.level ?? []);
  expect(new Set(levels)).toEqual(new Set(['error', 'warning', 'note']));
});

it.each([
  [{}, 1, 1],
  [{ line: 0, column: 0 }, 1, 1],
  [{ line: 4 }, 4, 1],
  [{ line: 4, column: 7 }, 4, 7],
])('gives a finding at %o a region with both ends', (place, line, column) => {
  const [{ locations }] = runOf([finding(place)]).results;
  expect(locations[0].physicalLocation.region).toEqual({
    startLine: line,
    startColumn: column,
    endLine: line,
    endColumn: column,
  });
});

it('stops at the number of results that code scanning accepts', () => {
  expect(runOf(Array(25_001).fill(finding({}))).results).toHaveLength(25_000);
});
