import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';

// Each test file gets a temporary folder of its own, and none sees the machine's git config,
// a surrounding workflow run or a real token.
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pr-ship-test-')));
for (const name of Object.keys(process.env)) {
  if (/^(?:GITHUB_|GH_|INPUT_|RUNNER_|ACTIONS_|GIT_|PRE_COMMIT(?:$|_(?!HOME)))/.test(name))
    delete process.env[name];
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

// Tools that pr-ship installs go with the scratch folder, and no language is ever downloaded.
const NOWHERE = 'http://127.0.0.1:1';
Object.assign(process.env, {
  XDG_CACHE_HOME: join(scratch, 'cache'),
  RUSTUP_DIST_SERVER: NOWHERE,
  UV_PYTHON_DOWNLOADS: 'never',
});
if (/[\\/]toolchain[\\/]/.test(expect.getState().testPath ?? '')) {
  // Go's build cache would move with the other, and every test file would compile the standard library.
  process.env.GOCACHE ??= join(homedir(), '.cache', 'go-build');
} else {
  Object.assign(process.env, {
    PIP_NO_INDEX: '1',
    UV_OFFLINE: '1',
    npm_config_registry: NOWHERE,
    npm_config_fetch_retries: '0',
    npm_config_update_notifier: 'false',
    npm_config_cache: join(scratch, 'npm'),
    YARN_REGISTRY: NOWHERE,
    COREPACK_ENABLE_NETWORK: '0',
    GOPROXY: 'off',
    CARGO_NET_OFFLINE: 'true',
  });
}

afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
