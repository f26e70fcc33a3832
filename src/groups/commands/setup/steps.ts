// The steps that install one program, for a workflow that does not leave that to pr-ship.

import type { Clue, Folder } from '../../../project/folder.js';
import { manifestsOf } from '../../../project/manifests/index.js';
import {
  nodeProject,
  packageJson,
  pythonProject,
  YARN_BERRY,
} from '../../../project/package-managers.js';
import { dig } from '../../../support/formats.js';
import { commandLine } from '../../../support/shell.js';
import { wordSet } from '../../../support/word-list.js';
import { providerOf } from '../ecosystems/index.js';
import { dependenciesInReach } from '../ecosystems/javascript.js';
import { packageIn } from '../provide/packages.js';
import { choose } from '../provide/versions/choose.js';
import { forPip } from '../provide/versions/range.js';
import { launch } from '../stack.js';
import { actionFor, ENSURE_COREPACK } from './actions.js';
import { merged } from './merge.js';
import { inFolder, type SetupStep, using } from './step.js';
import { GEMFILE, type Toolchain, toolchainOf, toolchainSteps } from './toolchains.js';

/** `pin` is the version that CI or a hook names. */
type Install = (program: string, folder: Folder, pin?: string) => Promise<SetupStep[]>;

const PHP_TOOLS = wordSet('pint phpcs phpstan psalm php-cs-fixer');
/** Version 2 refuses a config that does not say `version: "2"`. */
const GOLANGCI_1: readonly Clue[] = [
  {
    file: /^\.golangci\.(?:ya?ml|toml|json)$/,
    holding: /^(?![\s\S]*(?:^|\n|\{)\s*"?version"? *[:=] *["']?2)/,
  },
];

async function managerSteps(start: Folder): Promise<SetupStep[]> {
  const { folder, manager } = await nodeProject(start);
  if (manager.name === 'bun') return [using(actionFor('bun'))];
  if (manager === YARN_BERRY) return [{ run: `${ENSURE_COREPACK}; corepack enable` }];
  if (manager.name !== 'pnpm') return [];
  if (dig(await packageJson(folder), 'packageManager') === undefined)
    return [using(actionFor('pnpm'), { version: 10 })];
  const manifest = folder.path ? { package_json_file: folder.pathOf('package.json') } : undefined;
  return [using(actionFor('pnpm'), manifest)];
}

const node: Install = async (program, start, pin) => {
  const name = packageIn('npm', program) ?? program;
  const dependencies = await dependenciesInReach(start);
  if (!dependencies.includes(name) && !providerOf(program)?.programs.includes(program))
    return [{ run: commandLine(['npm', 'install', '--global', pin ? `${name}@${pin}` : name]) }];
  const { folder, manager, locked } = await nodeProject(start);
  const run = locked ? commandLine(manager.install) : `${manager.name} install`;
  const install = dependencies.length > 0 ? [{ run, ...inFolder(folder) }] : [];
  return [...(await managerSteps(start)), ...install];
};

async function pythonTool(program: string, folder: Folder, pin?: string): Promise<SetupStep[]> {
  if (program === 'uv' || program === 'uvx') return [using(actionFor('uv'))];
  if (program.startsWith('python')) return [];
  const { range } = await choose(program, folder, { pins: pin ? { [program]: pin } : {} }, []);
  const name = packageIn('pypi', program) ?? program;
  return [{ run: commandLine(['pipx', 'install', name + forPip(range)]) }];
}

const python: Install = async (program, start, pin) => {
  const found = pin ? undefined : await pythonProject(start, program);
  if (!found) return pythonTool(program, start, pin);
  const { folder, manager } = found;
  return [
    ...(await pythonTool(manager.name, folder)),
    { run: manager.install, ...inFolder(folder) },
  ];
};

/** setup-go forbids Go to fetch the newer toolchain that a tool's own module may ask for. */
function goInstall(path: string, pin: string | undefined): SetupStep {
  const version = pin && /^\d{4}\./.test(pin) ? pin : pin && `v${pin}`;
  return { run: `GOTOOLCHAIN=auto go install ${path}@${version ?? 'latest'}` };
}

const go: Install = async (program, folder, pin) => {
  if (program !== 'golangci-lint') {
    const path = packageIn('go', program);
    return path ? [goInstall(path, pin)] : [];
  }
  const version = pin ?? ((await folder.findAbove(GOLANGCI_1)) ? '1.64.8' : undefined);
  // The action takes nothing older than 2.1.
  if (version && /^(?:1|2\.0)(?:\.|$)/.test(version)) {
    const major = version.startsWith('2') ? '/v2' : '';
    return [goInstall(`github.com/golangci/golangci-lint${major}/cmd/golangci-lint`, version)];
  }
  return [
    using(actionFor(program), { ...(version && { version: `v${version}` }), 'install-only': true }),
  ];
};

const cargo: Install = async (program, folder) => {
  const crate = packageIn('crates', program);
  if (crate) return [{ run: `cargo install --locked ${crate}` }];
  const provider = providerOf('rustfmt');
  const words = provider ? await launch(provider, ['rustfmt'], folder) : [];
  const nightly = { run: 'rustup toolchain install nightly --profile minimal --component rustfmt' };
  return [
    { run: 'rustup component add clippy rustfmt' },
    ...(words.includes('+nightly') ? [nightly] : []),
  ];
};

const ruby: Install = async (program, folder) =>
  providerOf(program)?.programs.includes(program) || (await folder.findAbove(GEMFILE))
    ? []
    : [{ run: `gem install ${program.replace('standardrb', 'standard')}` }];

const php: Install = async (program, start) => {
  const { folder } = (await start.findAbove(manifestsOf('PHP'))) ?? {};
  const provider = providerOf(program);
  const [path] = folder && provider ? await launch(provider, [program], folder) : [program];
  const isGlobal = PHP_TOOLS.has(program) && path === program;
  return [
    ...(isGlobal ? [using(actionFor('php'), { tools: program })] : []),
    ...(folder ? [{ run: 'composer install --no-scripts', ...inFolder(folder) }] : []),
  ];
};

const dotnet: Install = async (program) =>
  program.endsWith('csharpier') ? [{ run: 'dotnet tool restore' }] : [];

const INSTALLS: Partial<Record<Toolchain, Install>> = {
  node,
  python,
  go,
  cargo,
  ruby,
  php,
  dotnet,
};

/** The steps that install a program once its toolchain is there. */
export const installSteps: Install = async (program, folder, pin) => {
  if (program === 'shellcheck')
    return [
      {
        run: 'command -v shellcheck || (sudo apt-get update && sudo apt-get install --yes shellcheck)',
      },
    ];
  const toolchain = toolchainOf(program);
  return (toolchain && (await INSTALLS[toolchain]?.(program, folder, pin))) ?? [];
};

/** All the steps that install a program. None for one that is not known. */
export async function stepsFor(
  program: string,
  folder: Folder,
  pin?: string,
): Promise<SetupStep[]> {
  const toolchain = toolchainOf(program);
  const first = toolchain ? await toolchainSteps(toolchain, folder) : [];
  const steps = [...first, ...(await installSteps(program, folder, pin))];
  // Only Python itself needs a step when the runner's own has turned out to be missing.
  if (steps.length === 0 && toolchain === 'python')
    return [using(actionFor(toolchain), { 'python-version': '3.x' })];
  return merged(steps.map((step) => ({ step }))).map(({ step }) => step);
}
