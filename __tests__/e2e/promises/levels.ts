// Changes that break as many rules as they can, with no level set in the config.
import { standIn } from '../../stand-in/stand-in.js';
import { cli } from '../../support/cli.js';
import { madeUpToken } from '../../support/credentials.js';
import { Repo, tempFolder } from '../../support/repo.js';
import { runAction } from '../../support/runner.js';
import { featureRepo } from '../../support/ship.js';
import { repoWithSecrets } from './secrets.js';

function levelsOf(findings: { rule: string; severity: string }[]): string[] {
  return [...new Set(findings.map(({ rule, severity }) => `${rule}: ${severity}`))].sort();
}

async function judged(command: string, settings: string, names: string[]) {
  const { stdout } = await cli([command, '--settings', settings, '--format', 'json'], {
    cwd: tempFolder(),
    input: names.join('\n'),
  });
  return JSON.parse(stdout).flatMap(({ findings }) => findings);
}

async function ofNames(): Promise<string[]> {
  const findings = await Promise.all([
    judged('title', 'title: { ticket-pattern: SHOP }', [
      'feat:add export',
      'feature: add export',
      'feat(): Added export.',
      'fix(cart):',
      'fix: stuff',
      `feat: add ${'a long '.repeat(10)}list`,
      `feat: add ${'a long '.repeat(15)}list`,
    ]),
    judged('title', 'title: { preset: plain }', ['add export']),
    judged('branch', 'branch: { ticket-pattern: SHOP, scopes: [api] }', [
      'add-export',
      'feat/Add_export',
      'feat/web/add-export',
      'feat',
    ]),
  ]);
  return levelsOf(findings.flat());
}

async function ofSecrets(): Promise<string[]> {
  const repo = repoWithSecrets();
  repo.commit('feat: add a sample', {
    'src/sample.js': `connect('${madeUpToken('npm-token')}'); // pr-ship:allow\n`,
    'src/data.bin': Uint8Array.of(0, 1, 2, 0, 255, 0, 0, 0, 7),
  });
  const { stdout } = await cli(['check', '--only', 'secrets', '--format', 'json'], {
    cwd: repo.path,
  });
  return levelsOf(JSON.parse(stdout).findings);
}

async function ofCommands(): Promise<string[]> {
  const config = `commands:
  lint: ['false', no-such-linter]
  format: ['echo more >> README.md; false']
  spelling: 'false'
`;
  const repo = featureRepo({ '.github/pr-ship.yml': config });
  const { stdout } = await cli(['check', '--format', 'json'], { cwd: repo.path });
  return levelsOf(JSON.parse(stdout).findings);
}

/** It also breaks every rule that is off by default. */
export async function ofCarelessPull(settings = ''): Promise<string[]> {
  const repo = Repo.create({
    '.github/pr-ship.yml': 'body: { required: Risks }\npolicy: { blocking-tags: HOLD }\n',
    '.github/labeler.yml': "absent: ['src/**']\nodd: ['./src/**']\n",
    'cspell.json': '{ broken',
  }).branch('feat/export');
  const conflict = ['<', '=', '>'].map((sign) => sign.repeat(7));
  repo.commit('feat(cart): add export', {
    'src/cart/export.js': `${conflict[0]} ours\n// We recieve it.\n${conflict[1]}\n${conflict[2]} theirs\n`,
    'src/cart/export.test.js': 'test();\n',
    'pr.md': '## Summary\n',
    '.github/pr-ship.yml': 'titel: {}\n',
  });
  repo.commit('fix(mail): retry a bounce', { 'mail/retry.js': 'retry();\n' });
  for (const subject of ['fixup! feat(cart): add export', 'WIP', 'address review feedback'])
    repo.commit(subject);
  repo.checkout('main').commit('docs: add a guide', { 'guide.md': '# Guide\n' });
  const github = await standIn(repo.checkout('feat/export'));
  const pull = github.openPull({
    title: 'feat: add export',
    body: 'Closes #99\n\nGenerated with Claude Code',
    labels: ['HOLD'],
    threads: [{ path: 'pr.md' }],
  });
  const run = await runAction(github, {
    pull,
    inputs: { settings },
    checkout: { ref: 'refs/heads/main' },
    permissions: { contents: 'read', issues: 'read', 'pull-requests': 'read' },
  });
  return levelsOf(run.report.findings);
}

export const LEVELS = {
  'titles and branches': ofNames,
  secrets: ofSecrets,
  commands: ofCommands,
  'a careless pull request': ofCarelessPull,
};
