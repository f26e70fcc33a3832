import type { Clue } from '../../../project/folder.js';
import type { Provider, Stack } from '../stack.js';

const GEMFILE: readonly Clue[] = [{ file: /^(?:Gemfile|gems\.rb)$/ }];
const CORRECTS =
  /^(?:--(?:safe-)?auto-?correct(?:-all)?|--fix(?:-layout|-unsafely)?|--auto-gen-config|-[A-Z]*[aAx][A-Z]*)$/;

const bundler: Provider = {
  programs: ['ruby', 'bundle', 'rake'],
  async launch(program, folder) {
    return (await folder.findAbove(GEMFILE)) ? ['bundle', 'exec', program] : [program];
  },
};

export const ruby: Stack = {
  name: 'Ruby',
  sources: /\.(?:rb|rake|gemspec|ru)$|(?:^|\/)(?:Gemfile|Rakefile)$/,
  provider: bundler,
  tools: [
    {
      name: 'standardrb',
      groups: ['lint', 'format'],
      writesWith: CORRECTS,
      writesByDefault: [{ file: '.standard.yml', holding: /^fix: *true/m }],
      checkFlag: '--no-fix',
      fix: ['standardrb', '--fix', '--force-exclusion'],
      implied: {
        clues: [
          { file: '.standard.yml' },
          // It needs no config file, but the gem may only lend its rules to RuboCop.
          { file: 'Gemfile', holding: /^ *gem ["']standard(?:rb)?["']/m, unless: '.rubocop.yml' },
        ],
        yieldsTo: ['rubocop'],
        check: ['standardrb', '--force-exclusion'],
      },
    },
    {
      name: 'rubocop',
      groups: ['lint', 'format'],
      writesWith: CORRECTS,
      fix: ['rubocop', '-a', '--force-exclusion'],
      implied: {
        clues: [{ file: '.rubocop.yml' }],
        yieldsTo: ['standardrb'],
        check: ['rubocop', '--force-exclusion'],
        lists: ['rubocop', '--list-target-files'],
        nests: /./,
      },
    },
  ],
};
