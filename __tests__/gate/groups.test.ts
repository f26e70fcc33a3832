import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { groupOf, type RuleId } from '../../src/core/rule.js';
import { RUN_RULES } from '../../src/core/run-rules.js';
import { GROUP_NAMES, GROUPS, RULES } from '../../src/gate/groups.js';
import { PROJECT_ROOT } from '../support/cli.js';

const SOURCE = join(PROJECT_ROOT, 'src');
const folders = readdirSync(join(SOURCE, 'groups'));
const named = GROUPS.map((group) => ({ group, names: group.names.join(', ') }));

it('lists the one export of every folder in groups/, and nothing else', async () => {
  for (const folder of folders) {
    const exported = await import(`../../src/groups/${folder}/index.ts`);
    expect(Object.keys(exported)).toEqual([folder]);
    expect(GROUPS).toContain(exported[folder]);
  }
  expect(GROUPS).toHaveLength(folders.length);
});

it('gives each rule and each config section one owner', () => {
  const rules = [RUN_RULES, ...GROUPS.map(({ rules }) => rules)].flatMap(Object.keys);
  const sections = GROUPS.flatMap(({ defaults }) => Object.keys(defaults));

  expect(rules).toEqual([...new Set(rules)]);
  expect(sections).toEqual([...new Set(sections)]);
});

it.each(named)('$names declares rules under its own names', ({ group }) => {
  const prefixes = (Object.keys(group.rules) as RuleId[]).map(groupOf);

  expect(new Set([...prefixes, 'run'])).toEqual(new Set([...group.names, 'run']));
});

it.each(named)('$names has defaults that its schema accepts', async ({ group }) => {
  const schema = await group.schema();

  expect(Object.keys(schema)).toEqual(Object.keys(group.defaults));
  for (const [section, values] of Object.entries(group.defaults)) {
    expect(schema[section].parse(values)).toEqual(values);
  }
});

it.each(named)('$names waits only for groups that exist and do not wait for it', ({ group }) => {
  const awaitedBy = (waiter) =>
    GROUPS.filter(
      (other) => other !== waiter && other.names.some((name) => waiter.after?.includes(name)),
    );
  const awaited = new Set(awaitedBy(group));
  for (const other of awaited) for (const next of awaitedBy(other)) awaited.add(next);

  expect(GROUP_NAMES).toEqual(expect.arrayContaining([...(group.after ?? [])]));
  expect(awaited).not.toContain(group);
});

it('declares every rule that the source names', () => {
  const id = new RegExp(`'((?:${[...GROUP_NAMES, 'run'].join('|')})/[a-z-]+)'(?!:)`, 'g');
  const used = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => [...readFileSync(join(SOURCE, path), 'utf8').matchAll(id)])
    .map(([, rule]) => rule);

  expect(used.length).toBeGreaterThan(50);
  expect(used.filter((rule) => !(rule in RULES))).toEqual([]);
});
