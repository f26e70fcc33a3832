import { describe, expect, it } from 'vitest';
import { cli } from '../../support/cli.js';
import { featureRepo } from '../../support/ship.js';
import { DECLARED, flagsOf } from './declared.js';
import { LEVELS, ofCarelessPull } from './levels.js';
import { DOCUMENTS, fieldsOf, leakyRepo } from './printed.js';
import { lost, released } from './released.js';

const names = released('names');

describe.concurrent('the names of version 1.0.0', () => {
  it.each(Object.keys(names.declared))('keeps all %s', (kind) => {
    expect(lost(names.declared[kind], DECLARED[kind]())).toEqual([]);
  });

  it.each(Object.keys(names.flags))('keeps the command %s and its flags', async (command) => {
    expect(lost(names.flags[command], await flagsOf(command))).toEqual([]);
  });

  it.each(Object.keys(names.fields))('keeps the fields in the JSON of %s', async (command) => {
    expect(lost(names.fields[command], fieldsOf(await DOCUMENTS[command]()))).toEqual([]);
  });

  it.each(Object.keys(names.levels))('keeps the ids and levels of findings on %s', async (kind) => {
    const found = await LEVELS[kind]();
    expect(lost(names.levels[kind], found)).toEqual([]);
    expect(found.filter((line) => names.offByDefault.includes(line.split(':')[0]))).toEqual([]);
  });

  it('still switches on each rule that is off by default', async () => {
    const rules = Object.fromEntries(names.offByDefault.map((rule) => [rule, 'error']));
    const errors = names.offByDefault.map((rule) => `${rule}: error`);
    expect(lost(errors, await ofCarelessPull(JSON.stringify({ rules })))).toEqual([]);
  });

  it('takes every group in --only and --skip', async () => {
    const cwd = featureRepo().path;
    const checks = async (flag: string, groups: string[]) => {
      const { stdout } = await cli(['check', flag, groups.join(','), '--format', 'json'], { cwd });
      return JSON.parse(stdout).checks;
    };
    const chosen = (await checks('--only', names.groups)).map(({ group }) => group);
    expect(lost(names.groups, chosen)).toEqual([]);
    const others = names.groups.filter((group) => group !== 'title');
    const ran = (await checks('--skip', others)).filter(({ status }) => status !== 'skipped');
    expect(ran.map(({ group }) => group).filter((group) => names.groups.includes(group))).toEqual([
      'title',
    ]);
  });

  it('exits with 0 on a pass, 1 on an error and 2 when it cannot run', async () => {
    const cwd = featureRepo().path;
    const runs = await Promise.all([
      cli(['check'], { cwd }),
      cli(['check', '--title', 'add export'], { cwd }),
      cli(['check', '--base', 'no-such-branch'], { cwd }),
      cli(['--version'], { cwd }),
    ]);
    expect(runs.map(({ code }) => code)).toEqual([0, 1, 2, 0]);
  });

  it('writes version 1 of the report, with its words for verdicts', async () => {
    const repo = leakyRepo();
    const { stdout } = await cli(['check', '--format', 'json'], { cwd: repo.path });
    const report = JSON.parse(stdout);
    expect(report).toMatchObject({
      version: 1,
      result: 'fail',
      base: repo.sha('main'),
      head: repo.sha(),
    });
    const statuses = Object.fromEntries(report.checks.map(({ group, status }) => [group, status]));
    expect(statuses).toMatchObject({ lint: 'passed', secrets: 'failed', format: 'skipped' });
  });
});
