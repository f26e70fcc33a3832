import type { Clue } from '../../../project/folder.js';
import { formatter, linter, type Provider, type Stack } from '../stack.js';

const PHPCS_FILE = /^\.?phpcs\.xml(?:\.dist)?$/;
const OWN_FILES: readonly Clue[] = [{ file: PHPCS_FILE, holding: /<file>/ }];

/** The Composer package that brings each program. */
const PACKAGES: Readonly<Record<string, RegExp>> = {
  pint: /"laravel\/pint"\s*:\s*"[\d^~*>v]/,
  phpcs: /"[\w-]+\/[\w-]*(?:php_codesniffer|coding-standards?|wpcs)"\s*:\s*"[\d^~*>v]/,
  phpstan: /"[\w-]+\/(?:phpstan|larastan)[\w-]*"\s*:\s*"[\d^~*>v]/,
  psalm: /"vimeo\/psalm"\s*:\s*"[\d^~*>v]/,
  'php-cs-fixer': /"friendsofphp\/php-cs-fixer"\s*:\s*"[\d^~*>v]/,
};

const composer: Provider = {
  programs: ['php', 'composer'],
  async launch(program, folder) {
    const required = PACKAGES[program.replace('phpcbf', 'phpcs')];
    return [
      required?.test((await folder.read('composer.json')) ?? '')
        ? `vendor/bin/${program}`
        : program,
    ];
  },
};

export const php: Stack = {
  name: 'PHP',
  sources: /\.php$/,
  provider: composer,
  tools: [
    // These two choose their own files: given a test, they would judge it by the source's rules.
    linter('phpstan', {
      command: /^phpstan(?! (?:clear-result-cache|dump-parameters|diagnose))(?: |$)/,
      writesWith: /^(?:--generate-baseline.*|-b|--fix)$/,
      implied: {
        clues: [{ file: /^\.?phpstan(?:\.dist)?\.neon(?:\.dist)?$/ }],
        check: ['phpstan', 'analyse', '--no-progress', '--error-format=raw'],
        takes: 'nothing',
      },
    }),
    linter('psalm', {
      writesWith: /^--(?:alter|update-baseline|set-baseline.*)$/,
      implied: {
        clues: [{ file: /^psalm\.xml(?:\.dist)?$/ }],
        check: ['psalm', '--no-progress', '--output-format=emacs'],
        takes: 'nothing',
      },
    }),
    formatter('pint', {
      writesByDefault: true,
      writesWith: /^--repair$/,
      checksWith: /^--(?:test|bail)$/,
      checkFlag: '--test',
      fix: ['pint'],
      implied: {
        clues: [{ file: 'pint.json' }, { file: 'composer.json', holding: PACKAGES.pint }],
        check: ['pint', '--test'],
        whole: [],
      },
    }),
    formatter('php-cs-fixer', {
      writesByDefault: true,
      checksWith: /^(?:--dry-run|check)$/,
      checkFlag: '--dry-run',
      fix: ['php-cs-fixer', 'fix', '--path-mode=intersection'],
      diff: ['php-cs-fixer', 'fix', '--dry-run', '--diff', '--path-mode=intersection'],
      implied: {
        clues: [{ file: /^\.php-cs-fixer(?:\.dist)?\.php$/ }],
        yieldsTo: ['pint'],
        check: ['php-cs-fixer', 'fix', '--dry-run', '--diff', '--path-mode=intersection'],
        keepsExcludes: true,
      },
    }),
    formatter('phpcs', {
      command: /^phpcs(?! (?:--config-|-[ie](?: |$)))(?: |$)/,
      fix: ['phpcbf'],
      implied: {
        clues: [{ file: PHPCS_FILE }],
        check: ['phpcs', '--report=emacs'],
        plain: async (folder) => [
          'phpcs',
          '--report=emacs',
          ...((await folder.find(OWN_FILES)) ? [] : ['.']),
        ],
      },
    }),
    formatter('phpcs', { command: /^phpcbf(?: |$)/, writesByDefault: true, fix: ['phpcbf'] }),
  ],
};
