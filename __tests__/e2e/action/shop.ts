import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type PullOptions, standIn } from '../../stand-in/stand-in.js';
import { type Files, Repo } from '../../support/repo.js';
import type { ActionRun } from '../../support/runner.js';

/** A made-up Slack token. */
export const SECRET = ['xoxb', '2841937465012', '7392018465738', 'kQ7vR2mZ9pLx4TnB8cWd3HsJ'].join(
  '-',
);
export const LEAK = { 'src/notify.js': `export const slack = '${SECRET}';\n` };

/** A linter that fails when the files hold `src/untidy.js`. */
export const LINTER = { '.github/pr-ship.yml': 'commands:\n  lint: test ! -e src/untidy.js\n' };
export const UNTIDY = { 'src/untidy.js': 'var x\n' };

/** A repository on its branch `feat/coupons`, which has one commit. */
export function shop(base: Files = {}, change: Files = {}, objectFormat?: string): Repo {
  const files = { 'README.md': '# Shop\n', 'src/cart.js': 'export {};\n', ...base };
  const repo = Repo.create(files, 'main', objectFormat);
  repo.branch('feat/coupons').commit('feat(cart): add coupons\n\nAccept coupons at the till.', {
    'src/coupons.js': 'export const discount = 10;\n',
    ...change,
  });
  return repo;
}

export async function propose(repo: Repo, options: Partial<PullOptions> = {}) {
  const github = await standIn(repo);
  return { repo, github, pull: github.openPull({ title: 'feat(cart): add coupons', ...options }) };
}

/** Adds a commit to `main`, and goes back to the branch. */
export function advanceBase(repo: Repo, files: Files): string {
  const sha = repo.checkout('main').commit('chore: move on', files);
  repo.checkout('-');
  return sha;
}

/** The groups that the run's errors belong to. */
export function failing({ report }: ActionRun): string[] {
  const errors = report.findings.filter(({ severity }) => severity === 'error');
  return [...new Set(errors.map(({ rule }) => rule.split('/')[0]))].sort();
}

export function checkOf({ report }: ActionRun, group: string) {
  return report.checks.find((check) => check.group === group);
}

export function findingOf({ report }: ActionRun, rule: string) {
  return report.findings.find((finding) => finding.rule === rule);
}

/** Each error, as `rule path:line`. */
export function errorsOf({ report }: Pick<ActionRun, 'report'>): string[] {
  return report.findings
    .filter(({ severity }) => severity === 'error')
    .map(({ rule, path, line }) => `${rule} ${[path, line].filter(Boolean).join(':')}`.trim());
}

export function filesUnder(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((file) => join(file.parentPath, file.name));
}

/** Every file's hash, those of `.git` included. */
export function snapshot({ path }: Repo): string[] {
  const hash = (file: string) => createHash('sha1').update(readFileSync(file)).digest('hex');
  return filesUnder(path).map((file) => `${file} ${hash(file)}`);
}

/** All that the run shows or hands on. */
export function published(run: ActionRun): string {
  const files = [run.outputs.report, run.outputs.sarif].map((path) => readFileSync(path, 'utf8'));
  return [run.stdout, run.stderr, run.summary, JSON.stringify(run.outputs), ...files].join('\n');
}
