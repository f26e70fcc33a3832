import { basename } from 'node:path';
import { cli } from '../../../__tests__/support/cli.js';
import { Repo } from '../../../__tests__/support/repo.js';
import type { Finding } from '../../../src/core/finding.js';
import type { Report } from '../../../src/core/report.js';
import { type Part, readExamples } from './examples/read.js';
import { findWith, heading, peers, row, scanArguments } from './peers.js';

/** pr-ship lists only so many findings, and a value that two files share only once. */
const FILES_PER_COMMIT = 15;

/** An example is found when a tool reports its file. `verbose` names the rules that pr-ship missed. */
export async function measureRecall(checkout: string, part: Part, verbose: boolean): Promise<void> {
  const { examples, unread } = readExamples(checkout, part);
  const files = examples.map(({ rule, text, path = 'settings' }, index) => ({
    rule,
    text: `${text}\n`,
    path: `src/${index}/${basename(path)}`,
  }));
  const repo = Repo.create().branch('feat/keys');
  const ours: Finding[] = [];
  const commits = Math.ceil(files.length / FILES_PER_COMMIT);
  for (let commit = 0; commit < commits; commit++) {
    const added = files.filter((_, index) => index % commits === commit);
    repo.commit('feat: add', Object.fromEntries(added.map(({ path, text }) => [path, text])));
    const { stdout } = await cli(scanArguments('HEAD~', 'HEAD'), { cwd: repo.path });
    ours.push(...(JSON.parse(stdout) as Report).findings);
  }
  const pathsAt = (...severities: Finding['severity'][]): (string | undefined)[] =>
    ours.filter(({ severity }) => severities.includes(severity)).map(({ path }) => path);
  const share = (found: readonly (string | undefined)[]): string => {
    const hits = files.filter(({ path }) => found.includes(path)).length;
    return `${hits} (${((100 * hits) / files.length).toFixed(1)}%)`;
  };
  const theirs: string[] = [];
  for (const peer of peers()) {
    theirs.push(share((await findWith(peer, repo.path, 'main..HEAD')).map(({ File }) => File)));
  }
  const reported = pathsAt('error', 'warning');
  heading(`${basename(checkout)}: ${files.length} examples (${part})`);
  row('reported', share(reported), ...theirs);
  row('blocked', share(pathsAt('error')), ...theirs);
  if (unread > 0) console.log(`Left out of all parts: ${unread} that only a Go program can make.`);
  const missed = files.filter(({ path }) => !reported.includes(path)).map(({ rule }) => rule);
  if (verbose) console.log(`Missed by pr-ship: ${missed.join(' ')}`);
}
