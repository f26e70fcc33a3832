import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Git } from '../../../change/git.js';
import { once } from '../../../support/once.js';
import { wordList } from '../../../support/word-list.js';
import type { Executor } from '../exec/executor.js';
import { ifInterrupted } from '../exec/interrupts.js';
import type { Job } from '../plan/job.js';
import type { CommandsContext } from '../settings.js';

/** Git sets these for a hook. They would point the copy's commands at the person's repository. */
const OF_A_HOOK = wordList(`GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE GIT_COMMON_DIR GIT_PREFIX
  GIT_OBJECT_DIRECTORY`);

/**
 * `base` and `checkout` borrow what the work tree has installed. `bare base` is for a job whose
 * dependencies the change alters, or that installs its own.
 */
export type CopyKind = 'base' | 'bare base' | 'checkout';

export interface Copy {
  readonly executor: Executor;
  /** Adds what earlier steps have built in the work tree. False if there is nothing to add. */
  addBuilt(): Promise<boolean>;
}

/** The temporary checkouts of one run. None is made until a job asks for it. */
export class Copies {
  private readonly made = new Map<CopyKind, Promise<Copy | undefined>>();
  private readonly cleanUps: (() => void)[] = [];

  constructor(
    private readonly git: Git,
    private readonly executor: Executor,
    private readonly jobs: readonly Job[],
    private readonly context: CommandsContext,
    private readonly asCommitted = false,
  ) {}

  /** The same copies, but with the commits' own line endings. They are removed with these. */
  unconverted(): Copies {
    const copies = new Copies(this.git, this.executor, this.jobs, this.context, true);
    this.cleanUps.push(() => copies.remove());
    return copies;
  }

  /** Absent if the change has no base. */
  get(kind: CopyKind): Promise<Copy | undefined> {
    const copy = this.made.get(kind) ?? this.make(kind);
    this.made.set(kind, copy);
    return copy;
  }

  remove(): void {
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
  }

  private temporaryFolder(): string {
    const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'pr-ship-base-')));
    const remove = (): void => {
      try {
        rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
      } catch {
        // A build daemon may still hold a file. That must not cost the verdict.
      }
    };
    this.cleanUps.push(remove, ifInterrupted(remove));
    return folder;
  }

  private async make(kind: CopyKind): Promise<Copy | undefined> {
    const { git, executor, context, asCommitted } = this;
    const temporary = this.temporaryFolder();
    // Some tools name the project after its folder.
    const loan = { from: executor.root, to: join(temporary, 'tree', basename(executor.root)) };
    mkdirSync(loan.to, { recursive: true });
    const side = kind === 'checkout' ? kind : 'base';
    const { baseBranch } = context.proposal;
    const request = { checkout: git, side, folder: loan.to, baseBranch, asCommitted } as const;
    if (!(await context.change.copy(request))) return undefined;
    const { lend, lendBuilt } = await import('./lend.js');
    const cargo = this.jobs.some(({ check }) => check.effects.programs.has('cargo'));
    const env = {
      ...Object.fromEntries(OF_A_HOOK.map((name) => [name, undefined])),
      ...(executor.env.GITHUB_WORKSPACE && { GITHUB_WORKSPACE: loan.to }),
      // Its cache goes by content, and answers with the paths of the folder that filled it.
      GOLANGCI_LINT_CACHE: join(temporary, 'golangci-lint'),
      MYPY_CACHE_DIR: undefined,
      NX_DAEMON: 'false',
      ...(await lend(git, loan, { packages: kind !== 'bare base', cargo })),
    };
    return { executor: executor.at(loan.to, env), addBuilt: once(() => lendBuilt(git, loan)) };
  }
}
