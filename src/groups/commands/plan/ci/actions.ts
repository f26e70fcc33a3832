// What published actions run, and which versions they pin, as their own action.yml files say.

import type { CiStep } from '../../../../project/ci/step.js';
import { commandLine, quote } from '../../../../support/shell.js';

/** The `run` step that would do what an action does. */
export interface Equivalent {
  readonly run?: string;
  readonly folder?: string | undefined;
  /** By program. `rust` is the toolchain. */
  readonly pins?: Readonly<Record<string, string | undefined>>;
  /** What it sets for the steps after it. */
  readonly env?: Readonly<Record<string, string>>;
}

type Inputs = Partial<CiStep['inputs']>;
type Translate = (inputs: Inputs, step: CiStep) => Equivalent;

function line(...parts: readonly (string | false | undefined)[]): string {
  return parts
    .filter(Boolean)
    .join(' ')
    .replace(/\s*\n\s*/g, ' ')
    .trim();
}

function option(name: string, value: string | undefined): string | undefined {
  return value ? `${name} ${quote(value.trim())}` : undefined;
}

function isSet(value: string | undefined): boolean {
  return Boolean(value) && value !== 'false';
}

/** Globs, one on a line, which the tool expands and not the shell. */
function globs(text: string, separator = '\n'): string {
  return commandLine(
    text
      .split(separator)
      .map((glob) => glob.trim())
      .filter(Boolean),
  );
}

const golangci: Translate = (inputs) => ({
  run: isSet(inputs['install-only']) ? undefined : line('golangci-lint run', inputs.args),
  folder: inputs['working-directory'],
  pins: { 'golangci-lint': inputs.version },
});

const ruff: Translate = ({ args, src, version }) => ({
  run: line('ruff', args || 'check', src || '.'),
  pins: { ruff: version },
});

const codespell: Translate = (inputs) => ({
  run: line(
    'codespell',
    isSet(inputs.check_filenames) && '--check-filenames',
    isSet(inputs.check_hidden) && '--check-hidden',
    option('--config', inputs.config),
    option('--exclude-file', inputs.exclude_file),
    option('--skip', inputs.skip),
    option('--builtin', inputs.builtin),
    option('--ignore-words', inputs.ignore_words_file),
    option('--ignore-words-list', inputs.ignore_words_list),
    option('--uri-ignore-words-list', inputs.uri_ignore_words_list),
    inputs.path,
    isSet(inputs.only_warn) && '|| true',
  ),
});

const cspell: Translate = ({ config, files, root, strict }, { release }) => ({
  run: line(
    'cspell --no-progress --no-must-find-files --gitignore',
    option('--config', config),
    globs(files || '**'),
    strict === 'false' && '|| true',
  ),
  folder: root,
  // The action's major version is that of the cspell in it.
  pins: { cspell: release?.split('.', 1)[0] },
});

const hooks: Translate = (inputs) => ({
  run: isSet(inputs['install-only'])
    ? undefined
    : line('pre-commit run', inputs.extra_args ?? inputs['extra-args']),
});

function cargo(fixed?: string): Translate {
  return ({ command = fixed, args, toolchain, ...inputs }) => ({
    run: line('cargo', command, args),
    folder: inputs['working-directory'],
    pins: { rust: toolchain },
  });
}

/** `tool: typos@1.2.3, just`. */
const installer: Translate = ({ tool = '' }) => ({
  pins: Object.fromEntries(tool.split(/[\s,]+/).map((one) => one.replace('-cli@', '@').split('@'))),
});

const ACTIONS: Readonly<Record<string, Translate>> = {
  'golangci/golangci-lint-action': golangci,
  'dominikh/staticcheck-action': (inputs) => ({
    run: line(
      'staticcheck',
      option('-tags', inputs['build-tags']),
      option('-checks', inputs.checks),
      './...',
    ),
    folder: inputs['working-directory'],
    pins: { staticcheck: inputs.version },
  }),
  'astral-sh/ruff-action': ruff,
  'chartboost/ruff-action': ruff,
  'psf/black': ({ options, src, version }, { release }) => ({
    run: line('black', options || '--check --diff', src || '.'),
    pins: { black: version || release },
  }),
  'isort/isort-action': (inputs) => ({
    run: line(
      'isort',
      inputs.configuration || '--check-only --diff',
      inputs['sort-paths'] ?? inputs.sortPaths ?? '.',
    ),
    pins: { isort: inputs['isort-version'] ?? inputs.isortVersion },
  }),
  'pre-commit/action': hooks,
  'j178/prek-action': hooks,
  'crate-ci/typos': ({ files, config, isolated }, { release }) => ({
    run: line('typos', files, option('--config', config), isSet(isolated) && '--isolated'),
    pins: { typos: release },
  }),
  'codespell-project/actions-codespell': codespell,
  'streetsidesoftware/cspell-action': cspell,
  'davidanson/markdownlint-cli2-action': (inputs) => ({
    run: line(
      'markdownlint-cli2',
      option('--config', inputs.config),
      globs(inputs.globs ?? '*.{md,markdown}', inputs.separator),
    ),
  }),
  'ibiqlik/action-yamllint': (inputs) => ({
    run: line(
      'yamllint',
      option('--config-file', inputs.config_file),
      option('--config-data', inputs.config_data),
      isSet(inputs.strict) && '--strict',
      inputs.file_or_dir || '.',
    ),
  }),
  'actions-rs/cargo': cargo(),
  'clechasseur/rs-cargo': cargo(),
  'actions-rs/clippy-check': cargo('clippy'),
  'clechasseur/rs-clippy-check': cargo('clippy'),
  'actions-rust-lang/rustfmt': (inputs) => ({
    run: line('cargo fmt --all', option('--manifest-path', inputs['manifest-path']), '--check'),
  }),
  'actions-rust-lang/setup-rust-toolchain': (
    { toolchain, rustflags = '-D warnings' },
    { env },
  ) => ({
    pins: { rust: toolchain },
    env: rustflags && !('RUSTFLAGS' in env) ? { RUSTFLAGS: rustflags } : undefined,
  }),
  'actions-rs/toolchain': ({ toolchain }) => ({ pins: { rust: toolchain } }),
  'dtolnay/rust-toolchain': ({ toolchain }, { uses }) => ({
    pins: { rust: toolchain ?? /@(stable|beta|nightly|1\.[\d.]+)$/.exec(uses)?.[1] },
  }),
  'gradle/gradle-build-action': (inputs) => ({
    run: inputs.arguments && line('./gradlew', inputs.arguments),
  }),
  'biomejs/setup-biome': ({ version }) => ({ pins: { biome: version } }),
  'pnpm/action-setup': ({ version }) => ({ pins: { pnpm: version } }),
  'taiki-e/install-action': installer,
};

export function equivalentOf(step: CiStep): Equivalent | undefined {
  if (!step.action) return { run: step.run, folder: step.folder };
  return Object.hasOwn(ACTIONS, step.action)
    ? ACTIONS[step.action]?.(step.inputs, step)
    : undefined;
}

/** The pins that name a version. `latest`, or an expression, leaves the choice open. */
export function versionsOf({ pins = {} }: Equivalent): Record<string, string> {
  const named = Object.entries(pins).flatMap(([program, written = '']) => {
    const version = written.replace(/^v(?=\d)|\s/g, '');
    return /^(?:[\d~=<>][\w.*,~=<>!-]*|nightly[\d-]*|beta)$/.test(version)
      ? [[program, version]]
      : [];
  });
  return Object.fromEntries(named);
}
