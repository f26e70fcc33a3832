// Turns the arguments with which a repository checks into those with which the same tool fixes.

import { programName } from '../../../support/shell.js';
import type { Word } from '../../../support/shell-parser.js';
import { wordSet } from '../../../support/word-list.js';
import type { Tool } from '../stack.js';

/** These only shape a check's verdict or report, and some cannot go with a fix. */
const ONLY_FOR_CHECKS = wordSet(`--diff --df --exit-non-zero-on-fix --exit-non-zero-on-format -diff
  --statistics --watch --set-exit-if-changed --Werror -Werror`);
/** The options of Gradle and Maven that take a value. Any other plain word is a task. */
const BUILD_OPTIONS = wordSet(`-f --file -pl --projects -P --activate-profiles -s --settings -T -p
  --project-dir -x --exclude-task -D --console`);

export function wordOf(text: string): Word {
  return { text, raw: text };
}

function isModeSwitch(tool: Tool, arg: string): boolean {
  // Tools like gofmt list and write at once, and shfmt's `-ln` is no cluster of switches at all.
  if (tool.alwaysSucceeds && /^-[a-z]{2}$/.test(arg)) return false;
  const switches = [tool.checksWith, tool.writesWith];
  return (
    arg === tool.checkFlag || ONLY_FOR_CHECKS.has(arg) || switches.some((one) => one?.test(arg))
  );
}

/** `mvn -B spotless:check@java verify` gives `spotless:apply@java -B`. */
function asBuildTask(tool: Tool, task: string, args: readonly Word[]): Word[] {
  const checked = args.find(({ text }) => tool.checksWith?.test(text))?.text ?? '';
  const [, project = '', execution = ''] = /^(:.*:)?[^@]*(@.*)?/.exec(checked) ?? [];
  const options = args.filter(
    ({ text }, at) => text.startsWith('-') || BUILD_OPTIONS.has(args[at - 1]?.text ?? ''),
  );
  return [wordOf(project + task + execution), ...options];
}

/** The catalogue's command for a fix, or else the script's own program if that can fix. */
function fixerFor(tool: Tool, program: string): readonly string[] | undefined {
  const isOwn = tool.fix?.[0] === program;
  // `cargo fmt` and `go fmt` are not their formatter's own program, and write unless told not to.
  if (tool.writesByDefault === true && !isOwn) return [program];
  return tool.fix ?? (tool.name === 'eslint' ? [program, '--fix'] : undefined);
}

export interface Fixing {
  /** The program, its subcommands and what makes it fix. */
  readonly start: Word[];
  /** The repository's own options and paths. */
  readonly own: Word[];
}

/** `words` begin with the tool's program. `undefined` if the tool fixes nothing. */
export function inFixMode(tool: Tool, words: readonly Word[]): Fixing | undefined {
  const [called = wordOf(''), ...args] = words;
  const name = programName(called.text);
  const [program, ...needed] = fixerFor(tool, name) ?? [];
  if (!program) return undefined;
  const first = program === name ? called : wordOf(called.text.replace(/[^/]*$/, program));
  if (program === 'gradle' || program === 'mvn')
    return { start: [first], own: asBuildTask(tool, needed[0] ?? '', args) };

  const toolchain = args.filter(({ text }, at) => at === 0 && text.startsWith('+'));
  const own = args.slice(toolchain.length).filter(({ text }) => !isModeSwitch(tool, text));
  // `biome ci` is `biome check` that cannot write.
  for (const verb of needed.filter((word) => !word.startsWith('-'))) {
    const at = own.findIndex(({ text }) => text === verb || (verb === 'check' && text === 'ci'));
    if (at >= 0) own.splice(at, 1);
  }
  const added = needed.filter((word) => !own.some(({ text }) => text === word)).map(wordOf);
  // Without a command of the catalogue, the script's subcommand must stay in front.
  if (!tool.fix) return { start: [first, ...toolchain], own: [...own, ...added] };
  // An option that takes the files as its values must stand right before them.
  const last = added.at(-1)?.text === '--include' ? added.splice(-1) : [];
  return { start: [first, ...toolchain, ...added], own: [...own, ...last] };
}
