import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { digest } from '../../../../src/groups/commands/provide/cache.js';
import { type Files, tempFolder } from '../../../support/repo.js';
import { changeTo, checkStacks, json, localProgram, scripts } from '../../../support/stacks.js';

describe('Node packages without a lockfile', () => {
  function project() {
    const base = {
      '.npmrc': 'install-links=true\n',
      'package.json': scripts(
        { lint: 'checker' },
        { devDependencies: { checker: 'file:checker' } },
      ),
      'checker/package.json': json({
        name: 'checker',
        version: '1.0.0',
        bin: { checker: 'cli.js' },
      }),
      'checker/cli.js': '#!/usr/bin/env node\n',
    };
    return changeTo(base, { 'a.js': '' });
  }

  it('are installed once for runs at the same time, and git sees nothing of it', async () => {
    const repo = project();
    const runs = await Promise.all([checkStacks(repo), checkStacks(repo)]);
    expect(runs.map(({ passed }) => passed)).toEqual([['npm run lint'], ['npm run lint']]);
    expect(repo.git('status', '--porcelain')).toBe('');
  });

  it('are installed again after a run that was cut short', async () => {
    const repo = project().write({ 'node_modules/half/index.js': '' });
    const claims = join(process.env.XDG_CACHE_HOME ?? '', 'pr-ship', 'installing');
    mkdirSync(claims, { recursive: true });
    const { pid } = spawnSync(process.execPath, ['--version']);
    writeFileSync(join(claims, digest(join(repo.path, 'node_modules'))), String(pid));
    expect((await checkStacks(repo)).passed).toEqual(['npm run lint']);
    expect(existsSync(join(repo.path, 'node_modules/half'))).toBe(false);
  });
});

describe('a tool that is no dependency', () => {
  const CONFIG = { '.markdownlint.json': '{}' };
  const pinned = (version: string) => ({
    ...CONFIG,
    '.tool-versions': `markdownlint ${version}\n`,
  });
  const change = (base: Files) => changeTo(base, { 'a.md': '# A\n' });

  /** A markdownlint on the PATH, which notes each time that it is asked for its version. */
  function onPath(version: string) {
    const bin = tempFolder();
    const source = `if (process.argv.includes('--version')) { fs.appendFileSync(__dirname + '/asked', 'x'); console.log('${version}'); }`;
    writeFileSync(
      join(bin, 'markdownlint'),
      `#!/usr/bin/env node\nconst fs = require('fs');\n${source}\n`,
    );
    chmodSync(join(bin, 'markdownlint'), 0o755);
    const asked = () =>
      existsSync(join(bin, 'asked')) ? readFileSync(join(bin, 'asked')).length : 0;
    return { env: { PATH: bin + delimiter + process.env.PATH }, asked };
  }

  it('is taken from the PATH, unasked, if nothing pins it', async () => {
    const { env, asked } = onPath('0.1.0');
    expect((await checkStacks(change(CONFIG), [], { env })).passed).toEqual(['markdownlint a.md']);
    expect(asked()).toBe(0);
  });

  it('is taken from the PATH at the pinned version, which is asked for once', async () => {
    const { env, asked } = onPath('0.41.0');
    const repo = change(pinned('0.41.0'));
    for (const _ of [1, 2]) expect((await checkStacks(repo, [], { env })).places).toEqual([]);
    expect(asked()).toBe(1);
  });

  it('is not taken from the PATH at another version, and a failed install is no pass', async () => {
    const { env } = onPath('0.40.0');
    const { places, report, code } = await checkStacks(change(pinned('0.41.0')), [], { env });
    expect([places, code]).toEqual([['error run/missing-tool'], 1]);
    expect(report.findings[0]?.message).toContain('without markdownlint-cli@0.41.0: npm install');
  });

  it("is the project's own copy, whatever version a file asks for", async () => {
    const repo = change({ ...pinned('0.41.0'), '.gitignore': 'node_modules\n' });
    localProgram(repo, 'markdownlint', '');
    expect((await checkStacks(repo)).passed).toEqual(['markdownlint a.md']);
  });

  it('is not installed when that is switched off', async () => {
    const env = { ...onPath('0.40.0').env, XDG_CACHE_HOME: tempFolder() };
    const repo = change({
      ...pinned('0.41.0'),
      '.github/pr-ship.yml': 'stacks: { install: false }\n',
    });
    expect((await checkStacks(repo, [], { env })).passed).toEqual(['markdownlint a.md']);
    expect(existsSync(join(env.XDG_CACHE_HOME, 'pr-ship'))).toBe(false);
  });

  it('names the cache when that cannot be written to', async () => {
    const repo = change(pinned('0.41.0'));
    const env = { ...onPath('0.40.0').env, XDG_CACHE_HOME: join(repo.path, 'a.md') };
    const { places, report } = await checkStacks(repo, [], { env });
    expect(places).toEqual(['error run/missing-tool']);
    expect(report.findings[0]?.fix).toContain('XDG_CACHE_HOME');
  });
});
