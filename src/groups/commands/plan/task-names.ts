import { wordSet } from '../../../support/word-list.js';
import { COMMAND_GROUPS, type CommandGroup } from '../names.js';

/** What a task's name promises. What it does is judged from its script. */
export interface TaskName {
  /** Absent for a name such as `check` or `test:code`, which may hold anything. */
  readonly group?: CommandGroup;
  /** The name says that it only checks, as `format:check` does. */
  readonly checks: boolean;
  /** It covers one part, as `lint:yaml` does, rather than the whole group. */
  readonly partial: boolean;
  /** The part is a language or a kind of file, and so is meant for every change. */
  readonly routine: boolean;
}

const GROUP_WORDS: Readonly<Record<CommandGroup, ReadonlySet<string>>> = {
  spelling: wordSet('spell spelling spellcheck spellchecker cspell codespell typo typos misspell'),
  format: wordSet(`
    format formatting formatter fmt fmtcheck formatcheck checkfmt checkformat prettier gofmt rustfmt
    black pint cs phpcs`),
  lint: wordSet(`
    lint lints linter linting eslint oxlint stylelint markdownlint mdlint yamllint actionlint pylint
    biome ruff flake8 clippy vet golangci rubocop shellcheck phpstan psalm`),
};
/** A task named after a tool instead, as `golangci-lint` is, may as well be the one that installs it. */
const GENERIC = /^(?:lint|format|fmt|check|spell)/;
const CHECKS = wordSet('check checks ci verify validate test');
const FILLER = wordSet('all run code');
const KINDS = wordSet(`
  sh shell bash yml yaml json toml md markdown css scss style styles html js jsx ts tsx javascript
  typescript py python go rs rust rb ruby php sql proto actions workflows`);
/** Tasks for a person at a keyboard, for upkeep, or for something other than the files. */
const NOT_A_CHECK = wordSet(`
  fix fixes autofix autofixes write apply watch dev staged changed diff pre post commit commits msg
  pr install setup init update upgrade add clean deps tool tools bin version docker debug inspect
  inspector report baseline todo stats profile timing config generate gen build help file files`);

export function readName(name: string): TaskName | undefined {
  // An option, a path or a pattern rule is no task, and a leading `_` or `.` marks a private one.
  if (!/^[a-z][\w:-]*$/i.test(name)) return undefined;
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .split(/[ :_-]+/);
  if (words.some((word) => NOT_A_CHECK.has(word))) return undefined;
  const checks = words.some((word) => CHECKS.has(word)) || /(?:fmt|format)check|^check/.test(name);
  const named = words.filter((word) => !CHECKS.has(word) && !FILLER.has(word));
  // `lint:spelling` is about spelling, so the narrowest group is tried first.
  const group = COMMAND_GROUPS.findLast((one) => named.some((word) => GROUP_WORDS[one].has(word)));
  if (!group)
    return CHECKS.has(words[0] ?? '') ? { checks, partial: true, routine: false } : undefined;
  const isGroupWord = (word: string): boolean =>
    COMMAND_GROUPS.some((one) => GROUP_WORDS[one].has(word));
  const isGeneric = named.length === 1 && GENERIC.test(named[0] ?? '');
  return {
    group,
    checks: checks || (group === 'format' && words.includes('lint')),
    partial: !isGeneric,
    routine: named.every(
      (word) => GENERIC.test(word) || KINDS.has(word) || (checks && isGroupWord(word)),
    ),
  };
}
