import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type StandIn, standIn } from '../stand-in/stand-in.js';
import { cli } from './cli.js';
import { type Files, Repo } from './repo.js';
import { type ActionOptions, runAction } from './runner.js';

/** A repository on `feat/export`, one commit ahead of its first branch. */
export function featureRepo(files: Files = {}, trunk = 'main'): Repo {
  const repo = Repo.create({ 'README.md': '# Shop\n', ...files }, trunk).branch('feat/export');
  repo.commit('feat: add CSV export', { 'src/export.js': 'export const csv = true;\n' });
  return repo;
}

/** Adds a commit that writes a file named after it. */
export function work(repo: Repo, message: string): string {
  return repo.commit(message, { [`${message.slice(0, 40).replace(/\W+/g, '-')}.txt`]: 'text\n' });
}

/** Runs the action on workflow_dispatch, by default for the branch that the clone is on. */
export function dispatch(
  github: StandIn,
  inputs: Record<string, string> = {},
  options: Omit<ActionOptions, 'event'> & { ref?: string } = {},
) {
  return runAction(github, { event: 'workflow_dispatch', inputs, ...options });
}

export function madeUpToken(): string {
  return ['xoxb', '2048193746512', '7391826450918', 'Zk3Qw9Lm2Xv7Rt5Yp8Nc4Hd6'].join('-');
}

export function writeScript(path: string, script: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\n${script}\n`);
  chmodSync(path, 0o755);
}

export function addHook(repo: Repo, name: string, script: string): void {
  writeScript(join(repo.path, '.git/hooks', name), script);
}

/** Serves `repo` as it is now, and makes it a person's clone of that, with a credential helper. */
export async function cloned(repo: Repo, settings: Parameters<typeof standIn>[1] = {}) {
  const github = await standIn(repo, settings);
  const token = github.token({ login: 'octocat' });
  repo.git('remote', 'add', 'origin', `${github.url}.git`);
  repo.git('config', 'credential.helper', `!f() { echo username=x; echo password=${token}; }; f`);
  const env = { GITHUB_API_URL: github.apiUrl, GH_TOKEN: token, no_proxy: '127.0.0.1' };
  const open = (args: string[] = ['--yes'], more: NodeJS.ProcessEnv = {}) =>
    cli(['open', ...args], { cwd: repo.path, env: { ...env, ...more } });
  return { repo, github, token, env, open };
}
