import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { grade } from '../../../src/core/grade.js';
import { DEFAULT_GROUPS } from '../../../src/groups/commands/names.js';
import { runStacks } from '../../../src/groups/commands/run.js';
import { contextOf } from '../../support/context.js';
import { type Files, Repo } from '../../support/repo.js';
import { changeTo, checkStacks, json, localProgram, scripts } from '../../support/stacks.js';

afterEach(() => vi.unstubAllEnvs());

async function run(repo: Repo, settings: object = {}) {
  const context = await contextOf(repo, { settings: JSON.stringify(settings) });
  const runs = await runStacks(context, DEFAULT_GROUPS);
  const findings = grade(
    runs.flatMap(({ violations }) => violations),
    context.config,
  );
  const places = findings.map(({ severity, rule, path, line }) =>
    `${severity} ${rule} ${[path, line].filter(Boolean).join(':')}`.trim(),
  );
  return { runs, findings, places };
}

/** Runs a Node program as the lint command. */
function lintWith(program: string, settings: object = {}, base: Files = {}) {
  const repo = changeTo(
    { 'lint.cjs': program, 'old.js': 'a\n', 'a.js': '1\n2\n', ...base },
    { 'a.js': '1\n2\n3\n' },
  );
  return { repo, done: run(repo, { commands: { lint: 'node lint.cjs' }, ...settings }) };
}

const failing = (output: string) => `console.log(${JSON.stringify(output)}); process.exitCode = 1;`;

function isAlive(pid: number) {
  try {
    process.kill(pid, 0);
    // A process whose parent has ended may linger until it is reaped.
    return !existsSync('/proc') || !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z');
  } catch {
    return false;
  }
}

describe('a declared command', () => {
  it('is judged by its exit code, whatever it prints', async () => {
    const { runs, places } = await lintWith('console.log("a.js:1:1: bad\\na.js:3:1: new")').done;
    expect(runs[0]).toMatchObject({
      group: 'lint',
      command: 'node lint.cjs',
      cwd: '.',
      skipped: undefined,
    });
    expect(places).toEqual(['warning lint/command a.js:3']);
  });

  it('has its problems listed with changed lines first, and the rest counted', async () => {
    const old = Array.from({ length: 20 }, (_, index) => `old.js:1:${index + 1}: old`);
    const { places, findings } = await lintWith(
      failing([...old, 'a.js:1:1: near', 'a.js:3:1: new'].join('\r\n')),
    ).done;
    expect(places.slice(0, 3)).toEqual(
      ['a.js:3', 'a.js:1', 'old.js:1'].map((place) => `error lint/command ${place}`),
    );
    expect(findings).toHaveLength(10);
    expect(findings.at(-1)?.message).toBe('node lint.cjs reports 13 more problems.');
  });

  it('shows the end of output that names no file, redacted and unable to command the runner', async () => {
    const token = `made-up-${'x1y2'.repeat(6)}`;
    vi.stubEnv('INPUT_TOKEN', token);
    const output = `${'noise\n'.repeat(100)}\x1b[31m${token}\x1b[0m\n::add-mask::x\nand ##[error]y`;
    const { findings } = await lintWith(failing(output)).done;
    expect(findings).toMatchObject([
      { severity: 'error', message: 'node lint.cjs failed with exit code 1.' },
    ]);
    expect(findings[0]?.fix).toContain('run: node lint.cjs');
    expect(findings[0]?.detail?.split('\n')).toHaveLength(30);
    expect(findings[0]?.detail).toContain('add-mask');
    expect(findings[0]?.detail).not.toMatch(/x1y2x1y2|^::|##\[|\[31m/m);
  });

  it('still fails when all that it places are warnings', async () => {
    const { places } = await lintWith(failing('a.js:3:1: warning: new')).done;
    expect(places).toEqual(['error lint/command', 'warning lint/command a.js:3']);
  });

  it("gives the head's line numbers when the test merge is checked out", async () => {
    const middle = 'x\n'.repeat(10);
    const repo = changeTo(
      { 'lint.cjs': failing('a.js:13:1: new'), 'a.js': middle },
      { 'a.js': `${middle}new\n` },
    );
    const context = await contextOf(repo, { settings: 'commands: {lint: node lint.cjs}' });
    repo.checkout('main').commit('feat: add a header', { 'a.js': `one\ntwo\n${middle}` });
    repo.git('merge', '--quiet', '--no-edit', 'feat/sample');
    expect((await runStacks(context, ['lint']))[0]?.violations).toMatchObject([
      { path: 'a.js', line: 11 },
    ]);
  });
});

describe('an implied tool', () => {
  it('gets every one of a very long list of files, and nothing that is not a file', async () => {
    const names = Array.from(
      { length: 1500 },
      (_, index) => `-${'long name '.repeat(10)}${index}.py`,
    );
    const repo = changeTo(
      { '.flake8': '' },
      Object.fromEntries([...names, 'since.py'].map((name) => [name, 'x\n'])),
    );
    repo.write({ 'since.py': null });
    localProgram(
      repo,
      'flake8',
      'require("fs").appendFileSync("seen", process.argv.slice(2).join("\\n") + "\\n")',
    );
    expect((await run(repo)).places).toEqual([]);
    expect(readFileSync(join(repo.path, 'seen'), 'utf8').trimEnd().split('\n').sort()).toEqual(
      names.map((name) => `./${name}`).sort(),
    );
  });

  it('blocks for changed files only', async () => {
    const repo = changeTo({ '.flake8': '', 'old.py': 'x\n' }, { 'a.py': 'x\n' });
    localProgram(repo, 'flake8', failing('old.py:1:1: F1 old\na.py:1:1: F2 new'));
    expect((await run(repo)).places).toEqual([
      'error lint/command a.py:1',
      'warning lint/command old.py:1',
    ]);
  });

  it('is skipped when the build that names a plugin does not apply it', async () => {
    const base = {
      'settings.gradle': '',
      'build.gradle': "id 'com.diffplug.spotless' apply false",
    };
    const repo = changeTo(base, { 'A.java': '' });
    localProgram(repo, 'gradle', failing("Task 'spotlessCheck' not found in root project 'a'."));
    const { runs, places } = await run(repo);
    expect(runs[0]?.skipped).toBe('Its settings leave out the changed files.');
    expect(places).toEqual([]);
  });

  it('is understood when it names a file from its module', async () => {
    const repo = changeTo({ 'pom.xml': 'maven-checkstyle-plugin' }, { 'app/src/A.java': 'a\n' });
    localProgram(repo, 'mvn', failing('[ERROR] src/A.java:[1,1] bad'));
    expect((await run(repo)).places).toEqual(['error lint/command app/src/A.java:1']);
  });

  it('is an error for the maintainer, and a skipped check, when it is missing', async () => {
    const { runs, findings } = await run(changeTo({ 'psalm.xml': '' }, { 'a.php': '' }));
    expect(findings).toMatchObject([{ rule: 'run/missing-tool', severity: 'error' }]);
    expect(findings[0]?.fix).toMatch(/^For a maintainer/);
    expect(runs[0]?.skipped).toBe('psalm is not installed.');
  });
});

describe('a declared tool that is missing', () => {
  it('is an error that names it and its setup step', async () => {
    const { findings } = await run(
      changeTo({ 'package.json': scripts({ lint: 'deno lint' }) }, { 'a.js': '' }),
    );
    expect(findings).toMatchObject([{ rule: 'run/missing-tool', severity: 'error' }]);
    expect(findings[0]?.message).toMatch(/^deno is not installed/);
    expect(findings[0]?.fix).toContain('uses: denoland/setup-deno@v2');
  });

  it('does not block where its group only warns', async () => {
    const { places } = await lintWith('', {
      commands: { lint: 'no-such-linter' },
      rules: { lint: 'warning' },
    }).done;
    expect(places).toEqual(['warning run/missing-tool']);
  });
});

describe('Node dependencies', () => {
  function withLocalDependency() {
    const devDependencies = { checker: 'file:checker' };
    const packages = {
      '': { devDependencies },
      checker: { version: '1.0.0', dev: true, bin: { checker: 'cli.js' } },
      'node_modules/checker': { resolved: 'checker', link: true },
    };
    const base = {
      'package.json': scripts({ lint: 'checker', postinstall: 'exit 1' }, { devDependencies }),
      'package-lock.json': json({ lockfileVersion: 3, packages }),
      'checker/package.json': json({
        name: 'checker',
        version: '1.0.0',
        bin: { checker: 'cli.js' },
      }),
      'checker/cli.js': '#!/usr/bin/env node\n',
    };
    const repo = changeTo(base, { 'a.js': '' });
    // npm makes a linked program executable.
    repo.git('config', 'core.fileMode', 'false');
    vi.stubEnv('npm_config_offline', 'true');
    return repo;
  }

  it('are installed from the lockfile, without lifecycle scripts', async () => {
    const { runs, places } = await run(withLocalDependency());
    expect(places).toEqual([]);
    expect(runs[0]).toMatchObject({ command: 'npm run lint', skipped: undefined });
  });

  it('are left alone when that is switched off', async () => {
    const { findings } = await run(withLocalDependency(), { stacks: { install: false } });
    expect(findings).toMatchObject([{ rule: 'run/missing-tool', severity: 'error' }]);
    expect(findings[0]?.fix).toContain('run: npm install');
  });

  it('fail the check when the lockfile is broken', async () => {
    const { findings } = await run(withLocalDependency().write({ 'package-lock.json': '{' }));
    expect(findings).toMatchObject([{ rule: 'run/missing-tool', severity: 'error' }]);
    expect(findings[0]?.message).toContain('npm ci');
  });
});

describe('tracked files', () => {
  it('that a command changes are listed, with those that were dirty before', async () => {
    const program =
      'const fs = require("fs"); fs.appendFileSync("a.js", "x"); fs.rmSync("old.js"); fs.writeFileSync("cache", "")';
    const repo = changeTo({ 'lint.cjs': program, 'old.js': '', 'mine.js': '' }, { 'a.js': '' });
    repo.write({ 'a.js': 'edited', 'mine.js': 'edited' });
    const { findings } = await run(repo, { commands: { lint: 'node lint.cjs' } });
    expect(findings).toMatchObject([
      {
        rule: 'run/modified-files',
        severity: 'error',
        message: '2 tracked files changed while node lint.cjs ran: a.js and old.js.',
      },
    ]);
    expect(readFileSync(join(repo.path, 'mine.js'), 'utf8')).toBe('edited');
  });

  it('are not blamed on one command when another may have changed them', async () => {
    const repo = changeTo(
      { 'read.cjs': 'setTimeout(() => {}, 500)', 'write.cjs': 'require("fs").rmSync("a.js")' },
      { 'a.js': '' },
    );
    const settings = 'commands: { lint: node read.cjs, format: node write.cjs }';
    const { report } = await checkStacks(repo, ['--settings', settings]);

    expect(report.findings).toMatchObject([
      { rule: 'run/modified-files', message: expect.stringContaining('node write.cjs') },
    ]);
  });

  it('are safe from a task that writes, which is skipped with a warning', async () => {
    const repo = changeTo(
      {
        'package.json': scripts({ format: 'node format.cjs' }),
        'format.cjs': 'require("fs").rmSync("a.js")',
      },
      { 'a.js': '' },
    );
    expect((await run(repo)).places).toEqual(['warning run/no-check-mode package.json']);
    expect(repo.git('status', '--porcelain')).toBe('');
  });
});

describe('several commands', () => {
  it('run side by side, and all failures are reported', async () => {
    // Each waits for the other to have started.
    const meet =
      'const fs = require("fs"); const [me, you] = process.argv.slice(2); fs.writeFileSync(me, ""); setInterval(() => fs.existsSync(you) && process.exit(1), 10)';
    const commands = { lint: 'node lint.cjs x y', format: 'node lint.cjs y x' };
    expect((await lintWith(meet, { commands }).done).places).toEqual([
      'error lint/command',
      'error format/command',
    ]);
  });

  it('stop at the first failure with fail-fast', async () => {
    const commands = { lint: 'exit 1', format: 'node lint.cjs', spelling: 'node lint.cjs' };
    const { runs, places } = await lintWith('setInterval(() => {}, 1000)', {
      commands,
      stacks: { 'fail-fast': true },
    }).done;
    expect(places).toEqual(['error lint/command']);
    expect(runs.map(({ skipped }) => skipped?.includes('fail-fast'))).toEqual([
      undefined,
      true,
      true,
    ]);
  });

  it('end with all that they started when time is up', async () => {
    const program = `
      const child = require("child_process").spawn("node", ["-e", "setInterval(() => {}, 1000)"], { detached: true });
      require("fs").writeFileSync("pid", String(child.pid));
      process.on("SIGTERM", () => {});`;
    const { repo, done } = lintWith(program, { stacks: { timeout: 3 } });
    expect((await done).places).toEqual(['error run/timeout']);
    const pid = Number(readFileSync(join(repo.path, 'pid'), 'utf8'));
    await vi.waitFor(() => expect(isAlive(pid)).toBe(false));
  });
});

it('gives a command no token, input or runner file', async () => {
  const token = `made-up-${'a1b2'.repeat(6)}`;
  const withheld = {
    INPUT_TOKEN: token,
    INPUT_TITLE: 'a title',
    GITHUB_TOKEN: 'short',
    GH_TOKEN: 'short',
    ACTIONS_RUNTIME_TOKEN: 'short',
    ACTIONS_ID_TOKEN_REQUEST_URL: 'http://127.0.0.1:1',
    AWS_SECRET_ACCESS_KEY: 'short',
    COPY: `Bearer ${token}`,
    GITHUB_OUTPUT: '/runner/output',
    GITHUB_ENV: '/runner/env',
    GITHUB_PATH: '/runner/path',
    GITHUB_STEP_SUMMARY: '/runner/summary',
    GITHUB_EVENT_PATH: '/runner/event',
    RUNNER_TEMP: '/runner',
  };
  const kept = {
    GITHUB_BASE_REF: 'main',
    GITHUB_WORKSPACE: '/work',
    NODE_OPTIONS: '--no-warnings',
  };
  for (const [name, value] of Object.entries({ ...withheld, ...kept, NPM_TOKEN: 'short' }))
    vi.stubEnv(name, value);
  const { repo, done } = lintWith(
    'require("fs").writeFileSync("env", JSON.stringify(process.env))',
  );
  await done;
  const seen = JSON.parse(readFileSync(join(repo.path, 'env'), 'utf8'));
  expect(Object.keys(withheld).filter((name) => name in seen)).toEqual([]);
  expect(seen).toMatchObject({ ...kept, NPM_TOKEN: '' });
});

it('runs nothing where the workspace may not be used', async () => {
  const repo = changeTo({ 'a.js': '' }, { 'b.js': '' });
  const context = await contextOf(repo, { settings: 'commands: {lint: "echo > ran"}' });
  const runs = await runStacks({ ...context, workspace: { usable: false, reason: 'Not here.' } }, [
    'lint',
  ]);
  expect(runs).toEqual([{ group: 'lint', violations: [], skipped: 'Not here.' }]);
  expect(existsSync(join(repo.path, 'ran'))).toBe(false);
});

it('says why each group is skipped where there is no stack', async () => {
  const { runs } = await run(Repo.create().branch('feat/sample'), {
    rules: { 'format/command': 'off' },
  });
  expect(Object.fromEntries(runs.map(({ group, skipped }) => [group, skipped]))).toEqual({
    lint: 'No linter is set up for these files.',
    format: 'Switched off in the config.',
    spelling: 'No spellchecker is set up for these files.',
  });
});

describe('a change that switches off its own check', () => {
  const lint = (script: string) => ({ 'package.json': scripts({ lint: script }) });

  it.each<[string, Files, Files]>([
    ['empties the script', lint('eslint .'), lint('echo fine')],
    ['empties a script of unknown tools', lint('node lint.js'), lint('echo fine')],
    ['removes the script', lint('eslint .'), { 'package.json': '{}' }],
    ["deletes the tool's config", { '.flake8': '' }, { '.flake8': null }],
  ])('gets a warning when it %s', async (_, base, change) => {
    const { places } = await run(changeTo(base, { ...change, 'a.js': '', 'a.py': '' }));
    expect(places).toEqual(['warning run/dropped-check']);
  });

  it('gets none for deleting a whole package', async () => {
    const base = { 'a/package.json': scripts({ lint: 'eslint' }), 'a/x.js': '' };
    expect((await run(changeTo(base, { 'a/package.json': null, 'a/x.js': null }))).places).toEqual(
      [],
    );
  });
});
