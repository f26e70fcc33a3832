// A bare runner: the language toolchains, the package caches, and nothing else of this machine.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { wordList } from '../../../src/support/word-list.js';
import { findOnPath, NOWHERE } from '../compare/environment.js';

const TOOLCHAINS = wordList(`node npm npx go gofmt cargo cargo-clippy cargo-fmt clippy-driver rustc
  rustdoc rustfmt rustup java javac mvn git make cc gcc g++ as ld ar`);
const BASICS = wordList(`sh bash env [ awk basename cat chmod cmp cp cut date diff dirname echo expr
  false find getconf grep gzip head id ldd ln ls mkdir mktemp mv printf pwd readlink realpath rm sed
  sleep sort tail tar tee test touch tr true uname uniq unzip wc which xargs`);

/** How the package clients reach their registries from here. */
const PASSED_ON =
  wordList(`LANG JAVA_HOME HTTP_PROXY HTTPS_PROXY NO_PROXY SSL_CERT_FILE SSL_CERT_DIR
  CURL_CA_BUNDLE REQUESTS_CA_BUNDLE NODE_EXTRA_CA_CERTS PIP_CERT PIP_INDEX_URL UV_INDEX_URL GOPROXY`);

const GITHUB_ADDRESSES = ['https://github.com/', 'ssh://git@github.com/', 'git@github.com:'];

function output(command: string, ...args: string[]): string {
  return execFileSync(command, args, { encoding: 'utf8' }).trim();
}

/** Downloads and compiled dependencies are shared with the caller, whose home is otherwise hidden. */
function packageCaches(): NodeJS.ProcessEnv {
  const { env } = process;
  const go = findOnPath('go') && output('go', 'env', '-json', 'GOENV', 'GOCACHE', 'GOMODCACHE');
  return {
    ...JSON.parse(go || '{}'),
    npm_config_cache: join(homedir(), '.npm'),
    npm_config_userconfig: join(homedir(), '.npmrc'),
    PIP_CACHE_DIR: join(homedir(), '.cache/pip'),
    CARGO_HOME: env.CARGO_HOME ?? join(homedir(), '.cargo'),
    RUSTUP_HOME: env.RUSTUP_HOME ?? join(homedir(), '.rustup'),
  };
}

export class Machine {
  private readonly bin: string;
  private readonly hooks: string;
  private readonly python = output('python3', '-c', 'import sys; print(sys.executable)');

  /** Replaces this process's environment, which every child inherits. */
  constructor(scratch: string, hooks: Readonly<Record<string, string>>) {
    this.bin = join(scratch, 'bin');
    this.hooks = join(scratch, 'github');
    mkdirSync(this.bin);
    for (const tool of [...TOOLCHAINS, ...BASICS]) {
      const found = findOnPath(tool);
      if (found) symlinkSync(found, join(this.bin, tool));
    }
    // Behind each user's own Python, since uv does not build on a virtual environment.
    symlinkSync(this.python, join(this.bin, 'python3'));
    for (const [name, clone] of Object.entries(hooks)) {
      mkdirSync(join(this.hooks, name, '..'), { recursive: true });
      for (const end of ['', '.git']) symlinkSync(clone, join(this.hooks, name + end));
    }
    const caches = packageCaches();
    for (const name of Object.keys(process.env)) {
      if (!PASSED_ON.includes(name.toUpperCase())) delete process.env[name];
    }
    Object.assign(process.env, caches, {
      PATH: this.bin,
      HOME: scratch,
      TMPDIR: scratch,
      CI: 'true',
      GIT_CONFIG_NOSYSTEM: '1',
      // A toolchain is never downloaded: those that are installed are the runner's.
      RUSTUP_DIST_SERVER: NOWHERE,
      UV_PYTHON_DOWNLOADS: 'never',
    });
  }

  /** The variables of a user with this home, who has a Python with nothing but pip in it. */
  user(home: string): NodeJS.ProcessEnv {
    const python = join(home, 'python');
    if (!existsSync(join(python, 'bin/pip'))) output(this.python, '-m', 'venv', python);
    // In a file, since pre-commit and pr-ship both withhold git's variables from their children.
    const redirects = GITHUB_ADDRESSES.map((address) => `insteadOf = ${address}\n`).join('');
    writeFileSync(join(home, '.gitconfig'), `[url "${pathToFileURL(this.hooks)}/"]\n${redirects}`);
    return { HOME: home, PATH: [join(python, 'bin'), this.bin].join(delimiter) };
  }
}
