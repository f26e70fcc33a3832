import { Git } from '../change/git.js';
import { workTree } from '../change/work-tree.js';
import { secrets } from '../groups/secrets/index.js';
import { explain, UserError } from '../support/errors.js';
import { nearest } from '../support/nearest.js';
import { VERSION } from '../support/version.js';
import { clip } from '../support/words.js';
import { asksForJson, parseArguments } from './arguments.js';
import type { Command, ExitCode } from './command.js';
import * as check from './commands/check.js';
import { commandHelp, overview } from './help.js';
import { projectRoot } from './local-config.js';
import { modelKey } from './model-key.js';
import { allowWithheld, print, printJson, progress, redactor, requireRules } from './output.js';

interface Entry {
  readonly summary: string;
  load(): Promise<{ command: Command }>;
  /**
   * Set if it can run while the secret rules cannot be read, by withholding all text of the change.
   * Unless it gives the cause as a finding or has no such text, a note on stderr says why.
   */
  readonly withholds?: 'silently' | 'with a note';
}

/** `check` runs on every push, so it alone is loaded at once. */
const COMMANDS: Readonly<Record<string, Entry>> = {
  check: {
    summary: 'Run the gate on a branch, offline',
    load: async () => check,
    withholds: 'silently',
  },
  fix: {
    summary: "Apply the tools' own fixes to the changed files",
    load: () => import('./commands/fix.js'),
  },
  describe: {
    summary: 'Print the title and body of the pull request',
    load: () => import('./commands/describe.js'),
  },
  title: {
    summary: 'Check a title',
    load: () => import('./commands/title.js'),
    withholds: 'with a note',
  },
  branch: {
    summary: 'Check a branch name',
    load: () => import('./commands/branch.js'),
    withholds: 'with a note',
  },
  stack: {
    summary: 'Show which linters would run, and why',
    load: () => import('./commands/stack.js'),
  },
  explain: {
    summary: 'Say what a rule means, and how to mend a finding',
    load: () => import('./commands/explain.js'),
    withholds: 'silently',
  },
  open: {
    summary: 'Check, push and open the pull request',
    load: () => import('./commands/open.js'),
    withholds: 'silently',
  },
  audit: {
    summary: 'Show what would have been blocked, and the config that fits',
    load: () => import('./commands/audit.js'),
  },
  init: {
    summary: 'Write the workflows, and a config that fits',
    load: () => import('./commands/init.js'),
    withholds: 'with a note',
  },
};

/** No command starts before the redactor knows the rules of the work tree. */
async function learnRules(cwd: string, { withholds }: Entry): Promise<void> {
  await secrets.learnRules(workTree(new Git(projectRoot(cwd))), redactor);
  if (withholds) allowWithheld();
  requireRules();
  const fault = redactor.fault();
  if (fault && withholds === 'with a note') progress(`pr-ship: ${fault.message}\n${fault.fix}`);
}

async function dispatch([name, ...args]: readonly string[]): Promise<ExitCode> {
  if (name === 'help' && args[0]) return dispatch([args[0], '--help']);
  if (name === undefined || ['help', '--help', '-h'].includes(name)) {
    print(overview(COMMANDS));
    return 0;
  }
  if (name === '--version' || name === '-v') {
    print(VERSION);
    return 0;
  }
  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!entry) {
    const shown = clip(name, 60);
    throw new UserError(
      `"${shown}" is not a command. Did you mean "${nearest(shown, Object.keys(COMMANDS))}"?`,
      'See `pr-ship --help`. The command comes before its flags.',
    );
  }
  const { command } = await entry.load();
  const invocation = parseArguments(name, command, args);
  if (invocation.has('help')) {
    print(commandHelp(name, command));
    return 0;
  }
  await learnRules(invocation.cwd, entry);
  return command.run(invocation);
}

/** Gives the exit code. */
export async function main(args: readonly string[]): Promise<number> {
  modelKey();
  // A reader such as `head` may close the pipe early, which is no failure of ours.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    progress(`pr-ship: the result could not be written: ${error.message}`);
    process.exit(2);
  });
  try {
    return await dispatch(args);
  } catch (error) {
    const { message, fix } = explain(error);
    allowWithheld();
    progress(`pr-ship: ${message}\n${fix}`);
    if (asksForJson(args)) printJson({ error: { message, fix } });
    return 2;
  }
}
