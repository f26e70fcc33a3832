import { chmodSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Change } from '../../../change/change.js';
import { contentOf, type Edits } from '../../../change/edits.js';
import { readIfSmall } from '../../../change/tree.js';
import { decodeText } from '../../../support/decode.js';
import { groupBy } from '../../../support/group-by.js';
import type { Result } from '../exec/executor.js';
import { heldOperands } from '../exec/plain-run.js';
import type { Site } from '../exec/site.js';
import type { Check } from '../plan/job.js';
import type { Fixer } from './fixers.js';

/** One fix can make work for another. Tools that have not settled by then undo each other's work. */
const MOST_ROUNDS = 5;

/** Whether it is only a guess that the repository holds a file to the tool. */
function isGuess({ basis, advisory, doubtful }: Check, path: string): boolean {
  return basis === 'customary' || advisory === true || doubtful?.test(path) === true;
}

/** Whether a fix changes or drops a line that the base has. */
function touchesOldLines(base: string, before: string, after: string): boolean {
  const [had, has] = [before, after].map((text) => groupBy(text.split('\n'), (line) => line));
  return [...groupBy(base.split('\n'), (line) => line)].some(
    ([line, { length }]) =>
      (has?.get(line)?.length ?? 0) < Math.min(length, had?.get(line)?.length ?? 0),
  );
}

/** Runs fixers in a copy of the work tree, and takes from it what they did to the changed files. */
export class Rounds {
  /** Of each fixer's last run. */
  readonly results = new Map<Fixer, Result>();
  /** The files whose fixes were not taken, because a guess would have rewritten old lines. */
  readonly spared = new Map<Fixer, Set<string>>();

  constructor(
    private readonly site: Site,
    private readonly edits: Edits,
    private readonly change: Change,
    private readonly progress: (message: string) => void,
  ) {}

  /** Runs until no fixer has anything new to look at. Gives those that never came to rest. */
  async settle(fixers: readonly Fixer[]): Promise<Fixer[]> {
    const pending = new Set(fixers);
    let busy: Fixer[] = [];
    for (let round = 0; round < MOST_ROUNDS && pending.size > 0; round++) {
      busy = [];
      for (const fixer of fixers) {
        const paths = pending.delete(fixer) ? await this.run(fixer) : [];
        if (paths.length > 0) busy.push(fixer);
        for (const other of fixers.filter((one) => this.reads(one, paths))) pending.add(other);
      }
    }
    return busy;
  }

  private reads(fixer: Fixer, paths: readonly string[]): boolean {
    const [use] = fixer.job.check.effects.uses;
    const { cut, missing } = this.results.get(fixer) ?? {};
    if (cut || missing) return false;
    return paths.some((path) => fixer.paths.includes(path) && (use?.tool.files.test(path) ?? true));
  }

  /** Gives the files that it changed. */
  private async run(fixer: Fixer): Promise<string[]> {
    const { name, job, origin, paths } = fixer;
    const executor = this.site.executorFor(job);
    for (const path of paths) this.place(path);
    this.progress(`Fixing with ${name}`);
    const operands = origin ? await heldOperands(origin, executor) : job.operands;
    if (origin && operands.length === 0) return [];
    const given = job.operands.length > 0 ? operands : [];
    const result = await executor.run(job.check.command, job.check.folder, given, job.check.env);
    this.results.set(fixer, result);
    // A tool that was stopped may have written half a file.
    if (result.code === undefined) return [];
    const changed: string[] = [];
    for (const path of paths) if (await this.take(fixer, path)) changed.push(path);
    return changed;
  }

  /** Gives the copy a file as it stands, whatever was done to it there and not taken. */
  private place(path: string): void {
    const [file, content] = [join(this.site.root, path), this.edits.read(path)];
    if (!content || contentOf(file)?.equals(content)) return;
    const mode = statSync(file, { throwIfNoEntry: false })?.mode;
    rmSync(file, { force: true, recursive: true });
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
    if (mode) chmodSync(file, mode);
  }

  private async take(fixer: Fixer, path: string): Promise<boolean> {
    const [before, after] = [this.edits.read(path), contentOf(join(this.site.root, path))];
    if (!before || !after || after.equals(before)) return false;
    if (isGuess(fixer.job.check, path)) {
      const { previousPath = path } = this.change.files.find((file) => file.path === path) ?? {};
      const base = (await readIfSmall(this.change.before, previousPath)) ?? '';
      if (base && touchesOldLines(base, decodeText(before), decodeText(after))) {
        this.spared.set(fixer, (this.spared.get(fixer) ?? new Set()).add(path));
        return false;
      }
    }
    this.edits.change(path, after, fixer.name);
    return true;
  }
}
