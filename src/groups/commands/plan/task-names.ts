import { phraseList, wordSet } from '../../../support/word-list.js';
import {
  type CommandGroup,
  DEFAULT_GROUPS,
  type DefaultGroup,
  WORK_GROUPS,
  type WorkGroup,
} from '../names.js';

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

const GROUP_WORDS: Readonly<Record<DefaultGroup, ReadonlySet<string>>> = {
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

/** In order of preference. Others, such as `test:e2e` or `build:docs`, need more than a runner has. */
const WORK_NAMES: Readonly<Record<WorkGroup, readonly string[]>> = {
  types: phraseList(`typecheck, type check, typechecks, check types, types check, check type,
    test types, test typecheck, lint types, lint typecheck, check ts, ts check, tsc, mypy, pyright`),
  test: phraseList(`test, tests, test ci, ci test, test run, test unit, unit test, unit tests, unit,
    unittest, pytest, spec, rspec`),
  build: phraseList('build, build ci, ci build, build all, compile'),
};

function wordsOf(name: string): string[] {
  // An option, a path or a pattern rule is no task, and a leading `_` or `.` marks a private one.
  if (!/^[a-z][\w:-]*$/i.test(name)) return [];
  return name
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .split(/[ :_-]+/);
}

/** Reads the name of a type check, a test or a build. The lowest `rank` of a group is the usual one. */
export function readWorkName(name: string): { group: WorkGroup; rank: number } | undefined {
  const phrase = wordsOf(name).join(' ');
  const group = WORK_GROUPS.find((one) => WORK_NAMES[one].includes(phrase));
  return group && { group, rank: WORK_NAMES[group].indexOf(phrase) };
}

/** Reads the name of a lint, format or spelling task. */
export function readName(name: string): TaskName | undefined {
  const words = wordsOf(name);
  if (words.some((word) => NOT_A_CHECK.has(word))) return undefined;
  const checks = words.some((word) => CHECKS.has(word)) || /(?:fmt|format)check|^check/.test(name);
  const named = words.filter((word) => !CHECKS.has(word) && !FILLER.has(word));
  // `lint:spelling` is about spelling, so the narrowest group is tried first.
  const group = DEFAULT_GROUPS.findLast((one) => named.some((word) => GROUP_WORDS[one].has(word)));
  if (!group)
    return CHECKS.has(words[0] ?? '') ? { checks, partial: true, routine: false } : undefined;
  const isGroupWord = (word: string): boolean =>
    DEFAULT_GROUPS.some((one) => GROUP_WORDS[one].has(word));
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
