import { cli, run } from './cli.js';
import { madeUpToken } from './credentials.js';
import { Repo, tempFolder } from './repo.js';

export const KEY = madeUpToken();

export function leak(path = 'client.js') {
  return { [path]: `connect('${KEY}');\n` };
}

/** A repository with no commit, and no identity. */
export function unborn(): Repo {
  const repo = new Repo(tempFolder('repo'));
  repo.git('init', '--quiet', '--initial-branch=main');
  return repo;
}

/** Gives the repository an empty remote in a local folder. */
export function addRemote(repo: Repo, name = 'origin'): Repo {
  const remote = new Repo(tempFolder('remote'));
  remote.git('init', '--quiet', '--bare');
  repo.git('remote', 'add', name, remote.path);
  return remote;
}

/** A repository whose `main` is on its `origin`. */
export function published(repo = Repo.create()) {
  const origin = addRemote(repo);
  repo.git('push', '--quiet', '--set-upstream', 'origin', 'main');
  return { repo, origin };
}

/** Runs git as a person does, with what it and its hooks print. */
export async function git({ path }: Repo, args: string[], env?: NodeJS.ProcessEnv) {
  const { code, stdout, stderr } = await run('git', args, { cwd: path, env });
  return { passed: code === 0, output: stdout + stderr };
}

export async function checked(cwd: string, ...args: string[]) {
  const { code, stdout } = await cli(['check', '--format', 'json', ...args], { cwd });
  const report = JSON.parse(stdout);
  const passed = report.checks?.filter(({ status }) => status === 'passed');
  return { code, ...report, passed: passed?.map(({ group }) => group) };
}
