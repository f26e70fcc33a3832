import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { type Finished, run } from '../../../__tests__/support/cli.js';
import type { Clone } from '../compare/clone.js';
import type { Plant } from './plants.js';
import type { Entry } from './table.js';

export interface OwnResult {
  readonly passed: boolean;
  readonly output: string;
}

/** The repository's own commands, with tools that pr-ship never sees. Results are kept. */
export class OwnCi {
  private readonly entry: Entry;
  private readonly clone: Clone;
  private readonly env: NodeJS.ProcessEnv;
  private readonly results: string;
  private installedAt?: string;

  constructor(entry: Entry, clone: Clone, user: NodeJS.ProcessEnv) {
    const tools = join(user.HOME ?? '', 'tools');
    this.entry = entry;
    this.clone = clone;
    this.results = join(user.HOME ?? '', 'results');
    this.env = {
      ...user,
      PATH: [join(tools, 'bin'), user.PATH].join(delimiter),
      GITHUB_ACTIONS: 'true',
      GOBIN: join(tools, 'bin'),
      npm_config_prefix: tools,
    };
    mkdirSync(this.results, { recursive: true });
  }

  /** Runs every command, also after a failure. The exit code is that of the last that failed. */
  shell(commands: readonly string[], cwd: string): Promise<Finished> {
    const steps = commands.map((command) => `(${command}) || code=$?`);
    const script = ['exec 2>&1', 'code=0', ...steps, 'exit $code'].join('\n');
    return run('bash', ['-c', script], { cwd, env: this.env });
  }

  async install(cwd: string): Promise<void> {
    const { code, stdout } = await this.shell(this.entry.install, cwd);
    if (code !== 0) throw new Error(`Its own install commands failed:\n${stdout.slice(-2000)}`);
  }

  async check(commands: readonly string[], commit: string, plant?: Plant): Promise<OwnResult> {
    const key = JSON.stringify([this.entry.install, commands, commit, plant]);
    const hash = createHash('sha256').update(key).digest('hex').slice(0, 12);
    const file = join(this.results, `${commit.slice(0, 7)}-${hash}.json`);
    if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));

    this.clone.git('checkout', '--quiet', '--force', '--detach', commit);
    if (this.installedAt !== commit) await this.install(this.clone.path);
    this.installedAt = commit;
    if (plant) this.clone.write({ [plant.path]: plant.content });
    const { code, stdout } = await this.shell(commands, this.clone.path);
    const result = { passed: code === 0, output: stdout };
    writeFileSync(file, JSON.stringify({ commands, line: plant?.line, ...result }));
    return result;
  }

  /** Whether the commands fail because of the plant. They may have failed without it too. */
  async faults(commands: readonly string[], commit: string, plant: Plant): Promise<boolean> {
    const after = await this.check(commands, commit, plant);
    if (after.passed) return false;
    const before = await this.check(commands, commit);
    const mentions = ({ output }: OwnResult): number => output.split(basename(plant.path)).length;
    return before.passed || mentions(after) > mentions(before);
  }
}
