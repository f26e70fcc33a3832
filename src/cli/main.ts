import { secrets } from '../groups/secrets/index.js';
import { explain, UserError } from '../support/errors.js';
import { nearest } from '../support/nearest.js';
import { VERSION } from '../support/version.js';
import { clip } from '../support/words.js';
import { asksForJson, parseArguments } from './arguments.js';
import type { Command, ExitCode } from './command.js';
import * as check from './commands/check.js';
import { commandHelp, overview } from './help.js';
import { print, printJson, progress } from './output.js';

interface Entry {
  readonly summary: string;
  load(): Promise<{ command: Command }>;
}

/** `check` runs on every push, so it alone is loaded at once. */
const COMMANDS: Readonly<Record<string, Entry>> = {
  check: { summary: 'Run the gate on a branch, offline', load: async () => check },
  fix: {
    summary: "Apply the tools' own fixes to the changed files",
    load: () => import('./commands/fix.js'),
  },
  describe: {
    summary: 'Print the title and body of the pull request',
    load: () => import('./commands/describe.js'),
  },
  title: { summary: 'Check a title', load: () => import('./commands/title.js') },
  branch: { summary: 'Check a branch name', load: () => import('./commands/branch.js') },
  stack: {
    summary: 'Show which linters would run, and why',
    load: () => import('./commands/stack.js'),
  },
  explain: {
    summary: 'Say what a rule means, and how to mend a finding',
    load: () => import('./commands/explain.js'),
  },
  open: {
    summary: 'Check, push and open the pull request',
    load: () => import('./commands/open.js'),
  },
  audit: {
    summary: 'Show what would have been blocked, and the config that fits',
    load: () => import('./commands/audit.js'),
  },
  init: {
    summary: 'Write the workflows, and a config that fits',
    load: () => import('./commands/init.js'),
  },
};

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
  if (!invocation.has('help')) return command.run(invocation);
  print(commandHelp(name, command));
  return 0;
}

/** Gives the exit code. */
export async function main(args: readonly string[]): Promise<number> {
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
    const { redact } = secrets.createRedactor();
    progress(redact(`pr-ship: ${message}\n${fix}`));
    if (asksForJson(args)) printJson({ error: { message: redact(message), fix: redact(fix) } });
    return 2;
  }
}
