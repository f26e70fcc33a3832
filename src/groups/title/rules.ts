import type { Chapter, Rules } from '../../core/rule.js';

export const chapters: readonly Chapter[] = [
  {
    names: ['title'],
    intro: [
      '`title.preset` chooses the convention.',
      [
        '| `title.preset` | Example | Differences from `conventional` |',
        '|---|---|---|',
        '| `conventional` | `feat(api)!: drop v1` | The default. Types: feat, fix, docs, style, refactor, perf, test, build, ci, chore, revert |',
        '| `commitlint` | `feat(api)!: drop v1` | The verdicts of @commitlint/config-conventional and its default ignores. No warnings on wording |',
        '| `capitalized` | `Feat: add x` | Adds Hotfix and Release |',
        '| `upper` | `FEAT: add x` | |',
        '| `bracket` | `[Feat][GEMV] Add kernel` | The subject starts with a capital. Takes other names for the types, such as BugFix and Doc, and adds Bench, Benchmark, Cleanup, Deps, Example, Examples, Misc, Release and Security |',
        '| `plain` | `Add dark mode` | No type or scope; the subject starts with a capital |',
      ].join('\n'),
      'The title that GitHub\'s revert button writes, `Revert "…"`, passes unless `title.allow-revert` is false.',
      "A tool's title does not block: the finding is a warning that names the tool's own setting. A tool is known by its account and its branch together, as `dependabot[bot]` on `dependabot/…`, or any app on `changeset-release/…`. Under a person's token it counts as that person. A coding agent can retitle, so it is judged as a person is.",
      'A finding underlines the wrong part and suggests a title that passes, except where only the author can know it: a missing ticket, a vague subject, or one that misses `subject-pattern`. With `title: { fix: true }`, pr-ship itself mends punctuation, spacing, the case or name of a type, an empty scope, a full stop and the case of an opening verb. It never picks a type or changes a word.',
    ],
  },
];

export const rules: Rules = {
  'title/format': {
    level: 'error',
    summary: 'The title must have the shape of its preset.',
    details:
      'It is one line, with one space after the colon. Release tools skip a title that they cannot parse.',
    remedy:
      'Edit the title: start with the type, and keep to the punctuation and spacing of the preset.',
    example: { before: 'feat:add export', after: 'feat: add export' },
  },
  'title/type': {
    level: 'error',
    summary: 'The title must start with an allowed type.',
    details:
      "Those are the preset's types, or `title.types` if that is set. With the default preset and no list, a type of the repository's own passes too, such as `i18n`, if three of the base's last 300 commits use it, it is seen before a scope, and most of them have a type. An emoji passes only as part of a listed type, such as `🐛 fix`.",
    remedy:
      'Use one of the types that the finding lists. A maintainer can list others in `title.types`.',
    example: { before: 'feature: add export', after: 'feat: add export' },
  },
  'title/scope': {
    level: 'error',
    summary: 'The scope must be one that the config allows.',
    details:
      'It is not empty, and agrees with `title.scopes`, `title.refused-scopes` and `title.require-scope`.',
    remedy:
      'Name the part of the project that changes, with an allowed scope. Leave the scope out if none is required.',
    example: { before: 'feat(): add export', after: 'feat: add export' },
  },
  'title/subject': {
    level: 'error',
    summary: 'The title must have a subject.',
    details: 'If `title.subject-pattern` is set, all of the subject matches it.',
    remedy: 'Say what the change does, in words that match the pattern if there is one.',
    example: { before: 'fix(cart):', after: 'fix(cart): round the total' },
  },
  'title/ticket': {
    level: 'error',
    summary: 'The title must name a ticket, if `title.ticket-pattern` is set.',
    details: 'The pattern may match anywhere in the title.',
    remedy: 'Add the ticket that the change is for.',
  },
  'title/full-stop': {
    level: 'error',
    summary: 'The title must not end with a full stop.',
    details: 'An ellipsis passes, and `。` is a warning.',
    remedy: 'Remove the full stop.',
    example: { before: 'fix: round the total.', after: 'fix: round the total' },
  },
  'title/length': {
    level: 'error',
    summary: 'The title must fit the length limit.',
    details: 'That is `title.max-length` characters, 100 by default.',
    remedy: 'Shorten it, and move the detail to the description.',
  },
  'title/strict-case': {
    level: 'error',
    summary: 'The subject must start in the case that the `commitlint` or `plain` preset demands.',
    remedy: 'Start it with a small letter under `commitlint`, and with a capital under `plain`.',
  },
  'title/breaking': {
    level: 'warning',
    summary: 'The title should have a `!` if the change declares a break anywhere else.',
    details:
      "A squash may keep only the title, and release tools then miss the break. These declare one: a commit's footer or subject, a major changeset, a `.breaking` news fragment, a label such as `breaking change`, and in the body a footer, a ticked box or a filled section. Releases and the `plain` preset are left out.",
    remedy: 'Use the suggested title. If nothing breaks, take back what the finding names.',
  },
  'title/long': {
    level: 'warning',
    summary: 'The title should fit in 72 characters.',
    details: "That is where GitHub cuts a squashed commit's subject.",
    remedy: 'Shorten it, and move the detail to the description.',
  },
  'title/case': {
    level: 'warning',
    summary: 'The subject should start in the case of its preset.',
    details: 'Acronyms and identifiers, such as `CSV` and `Cart.isEmpty`, may open it.',
    remedy: 'Change the case of its first letter.',
    example: { before: 'feat: Add export', after: 'feat: add export' },
  },
  'title/imperative': {
    level: 'warning',
    summary: 'The subject should read as a command.',
    details: 'Only English verbs are known.',
    remedy: 'Write the opening verb as if giving an order.',
    example: { before: 'feat: added export', after: 'feat: add export' },
  },
  'title/vague': {
    level: 'warning',
    summary: 'The subject should say what changes.',
    details: 'It becomes a line of the changelog.',
    remedy: 'Name the thing that changes and what happens to it.',
    example: { before: 'fix: stuff', after: 'fix: round the total' },
  },
};
