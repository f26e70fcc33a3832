import { describe, expect, it } from 'vitest';
import { cli } from '../../support/cli.js';
import { released } from './released.js';
import { repoWithSecrets } from './secrets.js';

const stored = released('fingerprints');
const repo = repoWithSecrets();

async function scan(format: string, allowed: string[] = []) {
  const settings = JSON.stringify({ secrets: { 'allow-fingerprints': allowed } });
  const args = ['check', '--only', 'secrets', '--format', format, '--settings', settings];
  return JSON.parse((await cli(args, { cwd: repo.path })).stdout);
}

describe.concurrent('the fingerprints that version 1.0.0 printed', () => {
  it('are printed for the same secrets now', async () => {
    const { findings } = await scan('json');
    for (const finding of stored) expect(findings).toContainEqual(expect.objectContaining(finding));
  });

  it('are in the SARIF under the same key, so code scanning keeps its alerts', async () => {
    const [{ results }] = (await scan('sarif')).runs;
    const printed = results.map(({ partialFingerprints }) => partialFingerprints['pr-ship/v1']);
    expect(printed.sort()).toEqual(stored.map(({ fingerprint }) => fingerprint).sort());
  });

  it('silence their own findings and no other', async () => {
    const [first, ...rest] = stored;
    const [ofFirst, ofRest] = await Promise.all([
      scan('json', [first.fingerprint]),
      scan(
        'json',
        rest.map(({ fingerprint }) => fingerprint),
      ),
    ]);
    const paths = (findings) => findings.map(({ path }) => path).sort();
    expect(paths(ofFirst.findings)).toEqual(paths(rest));
    expect(paths(ofRest.findings)).toEqual([first.path]);
  });
});
