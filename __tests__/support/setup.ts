import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

// Each test file gets a temporary folder of its own, and none sees the machine's git config,
// a surrounding workflow run or a real token.
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pr-ship-test-')));
for (const name of Object.keys(process.env)) {
  if (/^(?:GITHUB_|GH_|INPUT_|RUNNER_|ACTIONS_|GIT_)/.test(name)) delete process.env[name];
}
Object.assign(process.env, {
  TMPDIR: scratch,
  TEMP: scratch,
  GIT_CONFIG_GLOBAL: join(scratch, 'gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
  // Nothing listens here: a client that misses the stand-in fails instead of reaching github.com.
  GITHUB_API_URL: 'http://127.0.0.1:1',
  GITHUB_GRAPHQL_URL: 'http://127.0.0.1:1/graphql',
  GITHUB_SERVER_URL: 'http://127.0.0.1:1',
});

afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
