// What the words of a command say about it, where the catalogue does not know its program.

/** Shell syntax and wrappers that go before the program. */
export const PREAMBLE =
  /^(?:[A-Za-z_]\w*=[\s\S]*|if|then|elif|else|while|until|do|!|\{|time|exec|env|cross-env|sudo|nice)$/;

const INERT: readonly RegExp[] = [
  // The shell's own.
  /^(?:echo|printf|true|false|:|exit|return|test|\[\[?|\}|fi|done|for|case|esac|popd|pwd)(?: |$)/,
  /^(?:set|export|local|readonly|unset|shift|trap|read|which|type|hash|command -v)(?: |$)/,
  // Plumbing.
  /^(?:dirname|basename|ls|cat|tee|e?grep|awk|cut|tr|sort|uniq|wc|head|tail|diff|uname|sleep)(?: |$)/,
  /^git (?:diff|ls-files|status|rev-parse|describe|log|grep|--no-pager)(?: |$)/,
  /^\S+ (?:version|-V|--help)(?: |$)|^[\w+ .-]{1,60} --version$/,
  // Installing a tool.
  /^(?:mkdir|chmod|curl|wget|tar|go (?:install|env|list|mod download)|python3? -m pip|uv sync)(?: |$)/,
  /^(?:pip[3x]?|uv (?:pip|tool)|p?npm|yarn|bun|poetry|pre-commit) (?:install|i|ci|add)(?: |$)/,
  /^(?:brew|apt-get|cargo|gem|bundle|composer|rustup \w+) (?:install|add)(?: |$)/,
];

/** Whether a command neither checks nor changes the sources, and has no command among its arguments. */
export function isInert(line: string): boolean {
  return INERT.some((pattern) => pattern.test(line));
}

/** These are inert too, once it is known that they start no tool and edit nothing in place. */
export const HOUSEKEEPING = /^(?:sed|rm|rimraf|ln|touch|find(?!.* -exec))(?: |$)/;

export const NEEDS_A_PERSON = / --watch(?: |$)|^docker run .*(?<= )-(?:it|ti) /;

const REWRITERS: readonly RegExp[] = [
  /^(?:sed|perl) (?:.* )?-\w*i/,
  /^go (?:generate|fix|get|mod (?:tidy|vendor))\b|^cargo (?:\+\S+ )?fix\b/,
  /^git (?:add|commit|checkout|reset|restore|stash|clean|apply)\b/,
  // Hook runners apply whatever fixes their hooks make.
  /^(?:pre-commit|prek|lint-staged|nano-staged|lefthook|pretty-quick)(?: |$)/,
  /^(?:autoflake|autopep8|pyupgrade|pycln|docformatter|mdformat|sort-package-json)(?: |$)/,
  /^(?:rector|swiftformat|scalafmt|stylua|golines|gci write|addlicense)(?: |$)/,
];
const HOLDS_BACK = / --?(?:check|dry-run|diff|lint|test)\b/;

/** Whether a command exists to change files, and is not told to hold back. */
export function rewrites(line: string): boolean {
  return REWRITERS.some((pattern) => pattern.test(line)) && !HOLDS_BACK.test(line);
}

/** Arguments and task names with which nearly any program changes files. */
export const ASKS_TO_WRITE =
  /^(?:--?(?:fix|write|apply|auto-?correct|in-?place)(?!-dry|=false)\b.*|(?:[\w-]+:)?(?:fix|write|autocorrect))$/;

/** A variable such as `ARGS=--fix`, through which a caller makes a checking task write. */
export function passesOnAFix(word: string): boolean {
  const options = /^[A-Za-z_]\w*=(.*)/s.exec(word)?.[1]?.split(' ') ?? [];
  return options.some((option) => option.startsWith('-') && ASKS_TO_WRITE.test(option));
}

/** Runners whose tasks cannot be read here. Their lint sessions often apply fixes. */
export const UNREADABLE = /(?:^| )(?:tox|nox|hatch|invoke)(?: |$)/;

/** An unknown command that is told to format. */
export const ASKS_TO_FORMAT = /(?:^| )(?:fmt|format)(?: |$)/;

/** A word that asks a formatter only to check. */
export const ASKS_TO_CHECK =
  /(?:^|[^a-z])(?:check|verify|validate|lint|dry-run|diff|test|ci)(?![a-z])|Check|(?:fmt|format)check/;

export const TESTS =
  /^(?:jest|vitest|mocha|ava|pytest|rspec|phpunit|pest|playwright|cypress|(?:go|cargo|bun|deno|dotnet|mvn|gradle) (?:test|nextest))(?: |$)/;

export const TYPES_OR_BUILD =
  /^(?:tsc|tsgo|vue-tsc|svelte-check|flow|mypy|pyright|basedpyright|ty|pyre|pyrefly|tsup|rollup|webpack|(?:astro|deno|cargo) check|(?:go|cargo|vite|next|dotnet|gradle) build)(?: |$)/;

/** Options whose value would otherwise be taken for the program that a wrapper starts. */
export const NAMES_A_PACKAGE =
  /^(?:--(?:with|from|package|spec|(?:only-)?group|extra|name|names)|-[pe])$/;
