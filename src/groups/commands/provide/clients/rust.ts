import type { Tools } from '../../exec/executor.js';
import type { Check } from '../../plan/job.js';
import type { Entry } from '../cache.js';
import type { Call } from '../calls.js';
import type { Installer } from '../installer.js';
import type { Package } from '../packages.js';
import { exactVersion, forPip } from '../versions/range.js';

const TOOLCHAIN = /^(?:stable|beta|nightly|\d+\.\d+(?:\.\d+)?)(?:-\d{4}-\d\d-\d\d)?$/;
/** The component that brings a subcommand of Cargo or a program, and a file of it. */
const COMPONENTS = new Map([
  ['clippy', ['clippy', 'cargo-clippy']],
  ['fmt', ['rustfmt', 'cargo-fmt']],
  ['rustfmt', ['rustfmt', 'rustfmt']],
]);

export function crate({ name, range }: Package, installer: Installer): Entry {
  const bounds = range.filter(({ operator }) => operator !== '!=');
  const version = exactVersion(range) ?? forPip(bounds);
  const what = version ? `${name}@${version}` : name;
  return {
    name: what,
    key: ['crates', what],
    floats: !exactVersion(range),
    proof: 'bin',
    build: (place) =>
      installer.showing(what, () =>
        installer.must(what, ['cargo', 'install', '--locked', '--root', '.', what], place),
      ),
  };
}

/** Has rustup add what a call lacks. Without `toolchain`, it is the one that the folder selects. */
function addComponent(
  call: Call,
  toolchain: string | undefined,
  installer: Installer,
): Promise<void> {
  const subcommand = call.args.find((arg) => !arg.startsWith('+')) ?? '';
  const [component, file = 'cargo'] =
    COMPONENTS.get(call.program === 'cargo' ? subcommand : call.program) ?? [];
  const cwd = installer.pathOf(call.folder);
  return installer.once(['rustup', toolchain ?? cwd, file], async () => {
    if (!component && !toolchain) return;
    const chosen = toolchain ? ['--toolchain', toolchain] : [];
    const has = async (program: string): Promise<boolean> =>
      (
        await installer.run(['rustup', 'which', ...chosen, program], cwd, {
          RUSTUP_AUTO_INSTALL: '0',
        })
      ).code === 0;
    if (await has(file)) return;
    const what = [toolchain && `Rust ${toolchain}`, component].filter(Boolean).join(' with ');
    // Two of rustup at a time would write over each other's downloads.
    await installer.inTurn(() =>
      installer.showing(what, async () => {
        const install = [
          'toolchain',
          'install',
          toolchain ?? '',
          '--profile',
          'minimal',
          '--no-self-update',
        ];
        if (toolchain && !(await has('cargo')))
          await installer.must(what, ['rustup', ...install], cwd);
        if (component)
          await installer.must(what, ['rustup', 'component', 'add', ...chosen, component], cwd);
      }),
    );
  });
}

export async function rustComponents(
  calls: readonly Call[],
  { pins }: Check,
  installer: Installer,
): Promise<Tools['env']> {
  const own = calls.filter(({ program }) => program === 'cargo' || program === 'rustfmt');
  if (own.length === 0 || !installer.onPath('rustup')) return {};
  const named = ({ args: [first = ''] }: Call): string | undefined =>
    first.startsWith('+') && TOOLCHAIN.test(first.slice(1)) ? first.slice(1) : undefined;
  const addAll = (toolchain?: string): Promise<unknown> =>
    Promise.all(own.map((call) => addComponent(call, named(call) ?? toolchain, installer)));
  const pinned = pins?.rust && TOOLCHAIN.test(pins.rust) ? pins.rust : undefined;
  // Where CI's toolchain cannot be had, the machine's own is the next best.
  if (pinned && (await addAll(pinned).catch(() => undefined))) return { RUSTUP_TOOLCHAIN: pinned };
  await addAll();
  return {};
}
