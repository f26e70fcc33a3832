import { describe, expect, it } from 'vitest';
import { CHAPTERS, RULES } from '../../src/gate/groups.js';
import { cli } from '../support/cli.js';
import { Repo, tempFolder } from '../support/repo.js';

const explain = (args: string[], cwd = tempFolder()) => cli(['explain', ...args], { cwd });
const json = async (args: string[], cwd?: string) =>
  JSON.parse((await explain([...args, '--format', 'json'], cwd)).stdout);
const configured = (config: string) => Repo.create({ '.github/pr-ship.yml': config }).path;

describe('pr-ship explain', () => {
  it("gives a rule's meaning, level, remedy and example, outside a repository", async () => {
    const { code, stdout } = await explain(['Title/Case']);

    expect(code).toBe(0);
    expect(stdout).toMatch(/^title\/case {2}warning\n\n {2}The subject should start/);
    expect(stdout).toContain('Remedy\n  Change the case of its first letter.');
    expect(stdout).toContain('Before: feat: Add export');
    expect(stdout).toContain('  rules:\n    title/case: error');
  });

  it('gives the level under the config beside the default', async () => {
    const cwd = configured('rules: { title: warning }\ncommands: { test: npm test }');

    expect((await explain(['title/type'], cwd)).stdout).toContain(
      'warning in your config, error by default',
    );
    expect(await json(['test/command'], cwd)).toMatchObject({
      defaultLevel: 'off',
      level: 'error',
    });
  });

  it('names the label that waives it', async () => {
    const cwd = configured('waivers: { no-title-check: [title] }');

    expect((await explain(['title/type'], cwd)).stdout).toContain('"no-title-check" waives it');
    expect((await explain(['branch/type'], cwd)).stdout).not.toContain('waives');
  });

  it('gives its refusal as JSON to a program that asked for JSON', async () => {
    expect(await json(['nothing'])).toEqual({
      error: { message: '"nothing" is not a rule or a group.', fix: expect.any(String) },
    });
  });

  it('offers no setting that the config would refuse', async () => {
    for (const name of ['run/failed', 'run']) {
      expect((await explain([name])).stdout).not.toContain('rules:');
    }
  });

  it('answers with the defaults when the config is broken, and says so', async () => {
    const cwd = configured('rules: { title: loud }');
    const { code, stdout, stderr } = await explain(['run/config'], cwd);

    expect(code).toBe(0);
    expect(stdout).toContain('The config must be valid.');
    expect(stderr).toContain('these are the default levels');
    expect(await json(['title/type'], cwd)).not.toHaveProperty('level');
    expect((await explain(['--config', 'none.yml'])).code).toBe(2);
  });

  it("lists every rule, or a group's", async () => {
    const ids = async (args: string[]) => (await json(args)).rules.map(({ id }) => id).sort();

    expect(await ids([])).toEqual(Object.keys(RULES).sort());
    expect(await ids(['spelling'])).toEqual([
      'spelling/command',
      'spelling/near-miss',
      'spelling/typo',
      'spelling/word-list',
    ]);
  });

  it('fits a terminal, and points to no page that is not shipped', async () => {
    const asked = [[], ...CHAPTERS.map(({ names }) => names.slice(0, 1))];
    const printed = await Promise.all(asked.map((args) => explain(args)));
    const lines = printed.flatMap(({ stdout }) => stdout.split('\n'));

    expect(lines.filter((line) => line.length > 80 || /\]\(|^\||```/.test(line))).toEqual([]);
    expect(JSON.stringify(await json([]))).not.toMatch(/\]\(|docs\/\S+\.md/);
  });

  it.each([
    ['title/fullstop', '"title/full-stop"'],
    ['titel/tpye', '"title/type"'],
    ['title-case', '"title/case"'],
    ['secret', '"secrets"'],
    ['vague', '"title/vague" or "commits/vague"'],
    ['title/tone', undefined],
    ['no-unused-vars', undefined],
    ['constructor', undefined],
    ['', undefined],
  ])('refuses "%s", and suggests %s', async (name, meant) => {
    const { code, stdout, stderr } = await explain([name]);

    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(/Did you mean (.+)\?/.exec(stderr)?.[1]).toBe(meant);
  });
});
