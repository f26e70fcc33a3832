import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../../__tests__/support/cli.js';
import { tempFolder } from '../../../__tests__/support/repo.js';
import { once } from '../../../src/support/once.js';

export const PEERS = ['gitleaks', 'betterleaks'] as const;
export type Peer = (typeof PEERS)[number];

export interface PeerFinding {
  readonly RuleID: string;
  readonly File: string;
  readonly StartLine: number;
  readonly Commit: string;
  readonly Secret: string;
}

/** The peers that are on the PATH. */
export const peers = once(() => PEERS.filter((peer) => spawnSync(peer, ['version']).status === 0));

/**
 * What a peer, with its default rules, finds in the commits that `revisions` select. betterleaks
 * asks no service whether a secret is live unless it is given `--validation`.
 */
export async function findWith(
  peer: Peer,
  repository: string,
  revisions: string,
  start = run,
): Promise<PeerFinding[]> {
  const cwd = tempFolder();
  const report = join(cwd, 'report.json');
  const args = [
    'git',
    `--log-opts=${revisions}`,
    `--report-path=${report}`,
    '--exit-code=0',
    repository,
  ];
  const env = { GITLEAKS_CONFIG_TOML: '[extend]\nuseDefault = true' };
  const { code, stderr } = await start(peer, args, { cwd, env });
  if (code !== 0) throw new Error(`${peer} exited with ${code}:\n${stderr}`);
  return JSON.parse(readFileSync(report, 'utf8')) ?? [];
}

/** pr-ship's arguments for the same job. */
export function scanArguments(base: string, head: string): string[] {
  return ['check', '--only', 'secrets', '--base', base, '--head', head, '--format', 'json'];
}

export function heading(title: string): void {
  console.log();
  row(title, 'pr-ship', ...peers());
}

export function row(measure: string, ...cells: readonly (string | number)[]): void {
  console.log(measure.padEnd(60) + cells.map((cell) => String(cell).padStart(16)).join(''));
}
