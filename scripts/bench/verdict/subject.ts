import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../../../src/core/report.js';
import { Clone } from '../compare/clone.js';
import { lastSourceChanges, type SourceChange } from './changes.js';
import type { Machine } from './machine.js';
import { OwnCi } from './own-ci.js';
import type { Entry } from './table.js';
import { type Checkout, withCheckout } from './workflow-run.js';

export interface Options {
  readonly dist: string;
  /** Holds the tools of both sides, and the results of the own commands, from run to run. */
  readonly work: string;
  readonly out: string;
  readonly fresh: boolean;
  readonly rounds: number;
  /** Narrows the measures to one change, by the start of its id, or to one kind of plant. */
  readonly only?: string;
}

/** One repository of the table, ready for the measures. */
export class Subject {
  readonly entry: Entry;
  readonly options: Options;
  readonly changes: SourceChange[];
  readonly own: OwnCi;
  /** The author's. The own commands have another, in which they leave what they install. */
  readonly clone: Clone;
  private readonly ownClone: Clone;
  private readonly runner: NodeJS.ProcessEnv;
  private readonly reports: string;

  constructor(entry: Entry, machine: Machine, options: Options) {
    const [owner = '', name = ''] = entry.name.split('/');
    const folder = `${owner}+${name}`;
    const home = join(options.work, 'runner', folder);
    if (options.fresh) rmSync(home, { recursive: true, force: true });
    this.entry = entry;
    this.options = options;
    this.changes = lastSourceChanges(entry);
    this.clone = new Clone({ owner, name, path: entry.clone }).identify();
    this.ownClone = new Clone(this.clone.repository);
    this.own = new OwnCi(entry, this.ownClone, machine.user(join(options.work, 'own', folder)));
    this.runner = machine.user(home);
    this.reports = join(options.out, folder);
  }

  /** For the branch that the author's clone is on. */
  withCheckout<Result>(
    title: string,
    inputs: Record<string, string>,
    use: (checkout: Checkout) => Promise<Result>,
  ): Promise<Result> {
    const { dist } = this.options;
    return withCheckout(this.clone, { dist, title, inputs, env: this.runner }, use);
  }

  /** Runs the action, and keeps its report and its log under this name. */
  async report(checkout: Checkout, name: string): Promise<Report | undefined> {
    const { outputs, report, log } = await checkout.runAction();
    mkdirSync(this.reports, { recursive: true });
    writeFileSync(join(this.reports, `${name}.log`), log);
    writeFileSync(join(this.reports, `${name}.json`), outputs.report ? report : 'null');
    return outputs.report ? JSON.parse(report) : undefined;
  }

  close(): void {
    for (const { path } of [this.clone, this.ownClone]) {
      rmSync(path, { recursive: true, force: true });
    }
  }
}
