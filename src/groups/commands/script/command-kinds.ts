// What the words of a command say about it, where the catalogue does not know its program.

import { anyOf, phraseList, wordList, wordSet } from '../../../support/word-list.js';
import { isWork } from '../names.js';
import type { Tool } from '../stack.js';

/** Matches a command line that starts with one of the commands, which have commas between them. */
function startsWith(commands: string): RegExp {
  return new RegExp(`^${anyOf(phraseList(commands))}(?: |$)`);
}

const WRAPPERS = wordList('time exec env cross-env sudo nice');
/** What goes before the program: a variable that is set for it, or a wrapper. */
export const PREAMBLE = new RegExp(String.raw`^[A-Za-z_]\w*=|^${anyOf(WRAPPERS)}$`);

const BUILTINS = startsWith(`echo, printf, true, false, :, exit, return, test, [, popd, pwd, set,
  export, local, readonly, unset, shift, read, which, type, hash, command -v`);
const PLUMBING = startsWith(`dirname, basename, ls, cat, tee, grep, egrep, awk, cut, tr, sort, uniq,
  wc, head, tail, diff, jq, mktemp, uname, sleep, git diff, git ls-files, git status, git rev-parse,
  git describe, git log, git grep, git --no-pager`);
const SETUP = startsWith('mkdir, chmod, curl, wget, tar, go env, go list');
const INSTALLS = startsWith(`go install, go mod download, python -m pip, python3 -m pip, uv sync,
  poetry sync, pdm sync, npm i, npm ci, pnpm i, pnpm ci, bun i, bun ci`);
const INSTALLERS = startsWith(`pip, pip3, pipx, uv pip, uv tool, npm, pnpm, yarn, bun, poetry, pdm,
  pre-commit, brew, apt-get, cargo, gem, bundle, composer, rustup component, rustup target,
  rustup toolchain`);
const ONLY_ASKS = /^\S+ (?:version|-V|--help)(?: |$)|^[\w+ .-]{1,60} --version$/;

/** Whether a command installs packages. */
export function installs(line: string): boolean {
  if (INSTALLS.test(line) || /^yarn(?: --[\w=-]+)*$/.test(line)) return true;
  return INSTALLERS.test(line) && /^(?:install|add)(?: |$)/.test(line.replace(INSTALLERS, ''));
}

/** Whether a command neither checks nor changes the sources, and has no command among its arguments. */
export function isInert(line: string): boolean {
  return [BUILTINS, PLUMBING, SETUP, ONLY_ASKS].some((kind) => kind.test(line)) || installs(line);
}

/** These are inert too, once it is known that they start no tool and edit nothing in place. */
export const HOUSEKEEPING = /^(?:sed|rm|rimraf|ln|touch|find(?!.* -exec))(?: |$)/;

const WATCHERS = startsWith(`nodemon, ptw, pytest-watch, watchexec, cargo watch, dotnet watch,
  vitest watch, vitest dev, cypress open`);
export const NEEDS_A_PERSON = new RegExp(
  ` --(?:watch|watchAll|ui)(?:=true)?(?: |$)|^docker run .*(?<= )-(?:it|ti) |${WATCHERS.source}`,
);

const REWRITERS = startsWith(`autoflake, autopep8, pyupgrade, pycln, docformatter, mdformat,
  sort-package-json, rector, swiftformat, scalafmt, stylua, golines, gci write, addlicense,
  go generate, go fix, go get, go mod tidy, go mod vendor`);
const GIT_WRITERS = wordList(`add am apply checkout checkout-index clean commit merge mv pull push
  rebase reset restore rm stash switch`);
/** A git command that changes the history or the index, or throws work away. */
export const CHANGES_THE_REPOSITORY = new RegExp(
  String.raw`^git (?:-[Cc] \S+ |--\S+ )*${anyOf(GIT_WRITERS)}(?: |$)`,
);
/** These apply whatever fixes their hooks make. */
const HOOK_RUNNERS = startsWith('pre-commit, prek, lint-staged, nano-staged, pretty-quick');
const EDITS_IN_PLACE = /^(?:sed|perl) (?:.* )?-\w*i|^cargo (?:\+\S+ )?fix\b/;
const HOLDS_BACK = / --?(?:check|dry-run|diff|lint|test)\b/;

/** Whether a command exists to change files, and is not told to hold back. */
export function rewrites(line: string): boolean {
  const kinds = [REWRITERS, CHANGES_THE_REPOSITORY, HOOK_RUNNERS, EDITS_IN_PLACE];
  return kinds.some((kind) => kind.test(line)) && !HOLDS_BACK.test(line);
}

const WRITE_OPTIONS = anyOf(wordList('fix write apply autocorrect auto-correct inplace in-place'));
/** Arguments and task names with which nearly any program changes files. */
export const ASKS_TO_WRITE = new RegExp(
  String.raw`^(?:--?${WRITE_OPTIONS}(?!-dry|=false)\b.*|(?:[\w-]+:)?(?:fix|write|autocorrect))$`,
);

/** A variable such as `ARGS=--fix`, through which a caller makes a checking task write. */
export function passesOnAFix(word: string): boolean {
  const options = /^[A-Za-z_]\w*=(.*)/s.exec(word)?.[1]?.split(' ') ?? [];
  return options.some((option) => option.startsWith('-') && ASKS_TO_WRITE.test(option));
}

/** Runners, for a call of theirs that could not be followed. Their lint sessions often apply fixes. */
export const UNREADABLE = /(?:^| )(?:tox|nox|hatch|invoke|rake|mise|lefthook)(?: |$)/;

/** An unknown command that is told to format. */
export const ASKS_TO_FORMAT = /(?:^| )(?:fmt|format)(?: |$)/;

const CHECK_WORDS = anyOf(wordList('check verify validate lint dry-run diff test ci'));
/** A word that asks a formatter only to check. */
export const ASKS_TO_CHECK = new RegExp(
  `(?<![a-z])${CHECK_WORDS}(?![a-z])|Check|(?:fmt|format)check`,
);

/** An unknown command that sends something out, as a build task may at its end. */
export const PUBLISHES = new RegExp(
  `(?:^|[ :])${anyOf(wordList('publish deploy push --push upload sonar codecov coveralls'))}(?:[ :]|$)`,
);

/** What running a tool adds to a command's `extras`. */
export function extraOf({ groups: [group] }: Tool): 'tests' | 'types or build' | undefined {
  if (!isWork(group)) return undefined;
  return group === 'test' ? 'tests' : 'types or build';
}

/** Options whose value would otherwise be taken for the program that a wrapper starts. */
export const NAMES_A_PACKAGE = wordSet(`--with --from --package --spec --group --only-group --extra
  --name --names -p -e`);
