import type { Chapter, Rules } from '../../core/rule.js';

export const chapters: readonly Chapter[] = [
  {
    names: ['lint', 'format', 'spelling'],
    intro: [
      '`pr-ship stack` shows [which commands are chosen](stacks.md), and why. A finding gives the command that reproduces it and, where one is known, the command that fixes it.',
    ],
  },
  {
    names: ['types', 'test', 'build'],
    intro: [
      'These are found as [linters are](stacks.md), and are off until asked for: by a level for the rule or the group under `rules`, by a command under `commands`, or by name in `only`. The last two give the level `error`. A level of `off` always stands.',
      ['```yaml', 'rules:', '  types: error', '  test: warning', '```'].join('\n'),
    ],
  },
];

export const rules: Rules = {
  'lint/command': {
    level: 'error',
    summary: "The repository's linters must pass.",
    remedy:
      'Correct what the tool reports. `pr-ship fix` applies the fixes that it can make itself.',
  },
  'format/command': {
    level: 'error',
    summary: "The repository's format checks must pass.",
    remedy: 'Run `pr-ship fix`, or the formatter that the finding names, and commit the result.',
  },
  'spelling/command': {
    level: 'error',
    summary: "The repository's own spellchecker must pass.",
    remedy: "Correct the word. If it is right, add it to the spellchecker's own list.",
  },
  'types/command': {
    level: 'off',
    summary: "The repository's type check must pass.",
    remedy: 'Run the command that the finding gives, and correct what it reports.',
  },
  'test/command': {
    level: 'off',
    summary: "The repository's tests must pass.",
    details:
      "They run once, with no snapshot updated. The description's test plan then gives the command and its result.",
    remedy: 'Run the command that the finding gives, and mend the code or the tests that fail.',
  },
  'build/command': {
    level: 'off',
    summary: "The repository's build must succeed.",
    details: 'A build that rewrites tracked files fails `run/modified-files`.',
    remedy: 'Run the command that the finding gives, and correct what it reports.',
  },
  'run/missing-tool': {
    level: 'error',
    summary: 'The tools that a check needs must be installed.',
    details:
      'A tool that the repository declares is missing. For one that is only implied, it is a warning.',
    remedy:
      'For a maintainer: add the setup step that the finding names before pr-ship, or name another command under `commands`. On your own machine, install the tool.',
  },
  'run/setup': {
    level: 'error',
    summary: 'A command must be able to run, on the base as well as on the change.',
    details:
      "It could not do its work for a reason that is not the change's: a preparation failed, or it crashes on the base too.",
    remedy:
      'For a maintainer: run the command that the finding gives, and mend the base or the steps before pr-ship.',
  },
  'run/old-problems': {
    level: 'notice',
    summary: 'A detected command also reports problems that the base already has.',
    details: 'They are counted, and do not block.',
    remedy: 'The change need not mend them. The finding gives the command that lists them.',
  },
  'run/timeout': {
    level: 'error',
    summary: 'A command must finish within `stacks.timeout`.',
    details: 'When it runs past that, its processes are ended.',
    remedy: 'Raise `stacks.timeout` in the config, or make the command quicker.',
  },
  'run/modified-files': {
    level: 'error',
    summary: 'A check must not change tracked files.',
    details: 'The finding lists those that it changed.',
    remedy: "Use the tool's check mode, in the task or under `commands`.",
  },
  'run/no-check-mode': {
    level: 'warning',
    summary: 'A lint or format task needs a form that only checks.',
    details:
      "A task, or a tool's own config, rewrites files and has no such form that is known, so it did not run.",
    remedy:
      'Make it only check, add a task such as `format:check` that does, or name a command under `commands`.',
  },
  'run/dropped-check': {
    level: 'warning',
    summary: 'A change should not switch off a check that would have judged it.',
    details: 'It removes a task or config file, and the check with it.',
    remedy: 'If that is not what the change is for, restore the task or the config file.',
  },
};
