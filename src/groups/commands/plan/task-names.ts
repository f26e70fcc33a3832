import type { CommandGroup } from '../names.js';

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

const GROUP_WORDS: readonly (readonly [CommandGroup, RegExp])[] = [
  ['spelling', /^(?:spell(?:ing|check|checker)?|cspell|codespell|typos?|misspell)$/],
  [
    'format',
    /^(?:format(?:ting|ter)?|fmt|(?:fmt|format)check|check(?:fmt|format)|prettier|gofmt|rustfmt|black|pint|cs|phpcs)$/,
  ],
  [
    'lint',
    /^(?:lint(?:s|er|ing)?|(?:es|ox|style|markdown|md|yaml|action|py)lint|biome|ruff|flake8|clippy|vet|golangci|rubocop|shellcheck|phpstan|psalm)$/,
  ],
];
/** A task named after a tool instead, as `golangci-lint` is, may as well be the one that installs it. */
const GENERIC = /^(?:lint|format|fmt|check|spell)/;
const CHECKS = /^(?:check|checks|ci|verify|validate|test)$/;
const FILLER = /^(?:all|run|code)$/;
const KINDS =
  /^(?:sh|shell|bash|ya?ml|json|toml|md|markdown|css|scss|styles?|html|[jt]sx?|javascript|typescript|py|python|go|rs|rust|rb|ruby|php|sql|proto|actions|workflows)$/;
/** Tasks for a person at a keyboard, for upkeep, or for something other than the files. */
const NOT_A_CHECK =
  /^(?:(?:auto)?fix(?:es)?|write|apply|watch|dev|staged|changed|diff|pre|post|commits?|msg|pr|install|setup|init|update|upgrade|add|clean|deps|tools?|bin|version|docker|debug|inspect(?:or)?|report|baseline|todo|stats|profile|timing|config|generate|gen|build|help|files?)$/;

export function readName(name: string): TaskName | undefined {
  // An option, a path or a pattern rule is no task, and a leading `_` or `.` marks a private one.
  if (!/^[a-z][\w:-]*$/i.test(name)) return undefined;
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .split(/[ :_-]+/);
  if (words.some((word) => NOT_A_CHECK.test(word))) return undefined;
  const checks = words.some((word) => CHECKS.test(word)) || /(?:fmt|format)check|^check/.test(name);
  const named = words.filter((word) => !CHECKS.test(word) && !FILLER.test(word));
  const [group] = GROUP_WORDS.find(([, one]) => named.some((word) => one.test(word))) ?? [];
  if (!group)
    return CHECKS.test(words[0] ?? '') ? { checks, partial: true, routine: false } : undefined;
  const isGroupWord = (word: string): boolean => GROUP_WORDS.some(([, one]) => one.test(word));
  const isGeneric = named.length === 1 && GENERIC.test(named[0] ?? '');
  return {
    group,
    checks: checks || (group === 'format' && words.includes('lint')),
    partial: !isGeneric,
    routine: named.every(
      (word) => GENERIC.test(word) || KINDS.test(word) || (checks && isGroupWord(word)),
    ),
  };
}
