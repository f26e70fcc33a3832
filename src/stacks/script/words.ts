// What the words of a command say about it, where the catalogue does not know its program.

/** Shell syntax and wrappers that go before the program. */
export const PREAMBLE =
  /^(?:[A-Za-z_]\w*=[\s\S]*|if|then|elif|else|while|until|do|!|\{|time|exec|env|cross-env|sudo|nice)$/;

/** Commands that neither check nor change the sources, and whose arguments are not commands. */
export const INERT =
  /^(?:echo|printf|true|false|:|exit|return|test|\[\[?|\}|fi|done|for|case|esac|set|export|local|readonly|unset|shift|trap|read|which|type|hash|command -v|popd|pwd|dirname|basename|ls|cat|tee|grep|egrep|awk|cut|tr|sort|uniq|wc|head|tail|diff|uname|mkdir|chmod|curl|wget|tar|sleep|git (?:diff|ls-files|status|rev-parse|describe|log|grep|--no-pager)|go (?:install|env|list|version|mod download)|(?:pip3?|pipx|uv pip|uv tool|npm|pnpm|yarn|bun|brew|apt-get|cargo|gem|bundle|composer|poetry|pre-commit|rustup \w+) (?:install|i|ci|add)|python3? -m pip|uv sync|Composer\\\S+|\S+ (?:--version|version|-V|--help))(?: |$)/;

/** As `INERT`, once it is known that they start no tool and edit nothing in place. */
export const HOUSEKEEPING = /^(?:sed|rm|rimraf|ln|touch|find(?!.* -exec))(?: |$)/;

export const NEEDS_A_PERSON = / --watch(?: |$)|^docker run .*(?<= )-(?:it|ti) /;

/** Commands that exist to change files. */
export const REWRITES =
  /^(?:(?:sed|perl) (?:.* )?-\w*i|go (?:generate|fix|get|mod (?:tidy(?! -diff)|vendor))|git (?:add|commit|checkout|reset|restore|stash|clean|apply)|cargo (?:\+\S+ )?fix|(?:pre-commit|prek|lint-staged|nano-staged|lefthook|pretty-quick|sort-package-json|autoflake|autopep8|pyupgrade|pycln|docformatter|mdformat|rector|swiftformat|scalafmt|stylua|taplo (?:fmt|format)|(?:mix|dart|buf|zig) (?:fmt|format)|golines|gci write|addlicense)\b(?!.* --?(?:check|dry-run|diff|lint|test|set-exit|exit-code)))/;

/** Arguments and task names with which nearly any program changes files. */
export const ASKS_TO_WRITE =
  /^(?:--?(?:fix|write|apply|auto-?correct|in-?place)(?!-dry|=false)\b.*|(?:[\w-]+:)?(?:fix|autocorrect))$/;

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
