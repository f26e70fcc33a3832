import type { Clue, Folder } from '../../../project/folder.js';
import { dig, parseToml, stringsOf } from '../../../support/formats.js';
import { wordList } from '../../../support/word-list.js';
import { formatter, linter, type Provider, type Stack, spellchecker } from '../stack.js';

export const CRATE: readonly Clue[] = [{ file: 'Cargo.toml', holding: /^\[package\]/m }];
const LOCKFILE: readonly Clue[] = [{ file: 'Cargo.lock' }];
const RUSTFMT_FILE = /^\.?rustfmt\.toml$/;
const EDITION = /^(?:package\.)?edition *= *["'](\d{4})/m;

/** Stable rustfmt ignores these options, and so would disagree with the repository's own code. */
const UNSTABLE = wordList(`
  unstable_features imports_* group_imports wrap_comments comment_width normalize_* format_*
  overflow_delimited_expr *brace_style indent_style *_single_line trailing_* binop_separator
  blank_lines_* reorder_impl_items match_arm_blocks *_align_threshold ignore version`);
const UNSTABLE_OPTION = new RegExp(`^(?:${UNSTABLE.join('|').replaceAll('*', '\\w*')}) *=`, 'm');
const UNSTABLE_OPTIONS: readonly Clue[] = [{ file: RUSTFMT_FILE, holding: UNSTABLE_OPTION }];
const PINNED_NIGHTLY: readonly Clue[] = [
  { file: /^rust-toolchain(?:\.toml)?$/, holding: /^[^#\n]*nightly/m },
];

async function needsNightly(folder: Folder): Promise<boolean> {
  return (
    Boolean(await folder.findAbove(UNSTABLE_OPTIONS)) && !(await folder.findAbove(PINNED_NIGHTLY))
  );
}

/** Cargo would tell rustfmt the edition, but takes no list of files. */
async function editionOf(crate: Folder): Promise<string> {
  const own = (await crate.read('Cargo.toml')) ?? '';
  const inherits = /^edition\b.*workspace/m.test(own);
  for (const folder of inherits ? crate.lineage : [crate]) {
    const edition = (await folder.read('Cargo.toml'))?.match(EDITION)?.[1];
    if (edition) return edition;
  }
  return '2015';
}

/** Only Cargo knows which files are in a crate's module trees; no other file is held to rustfmt. */
async function formatCheck(crate: Folder): Promise<string[]> {
  const manifest = await parseToml(
    (await crate.read('Cargo.toml')) ?? '',
    crate.pathOf('Cargo.toml'),
  );
  // In the root of a workspace it would take all members.
  const own = manifest.workspace ? stringsOf(dig(manifest, 'package', 'name')) : [];
  const toolchain = (await needsNightly(crate)) ? ['+nightly'] : [];
  return ['cargo', ...toolchain, 'fmt', '--check', ...own.map((name) => `--package=${name}`)];
}

const rustup: Provider = {
  programs: ['cargo', 'rustup'],
  async launch(program, folder) {
    if (program !== 'rustfmt') return [program];
    const toolchain = (await needsNightly(folder)) ? ['+nightly'] : [];
    return [program, ...toolchain, '--edition', await editionOf(folder)];
  },
};

export const rust: Stack = {
  name: 'Rust',
  sources: /\.rs$/,
  provider: rustup,
  tools: [
    linter('clippy', {
      command:
        /^(?:(?:cargo|cross) (?:[+-]\S+ )*(?:(?:hack|all-features) (?:.* )?)?|cargo-)clippy(?: |$)/,
      writesWith: /^--(?:fix|allow-dirty|allow-staged)$/,
      alwaysSucceeds: true,
      fix: [
        'cargo',
        'clippy',
        '--fix',
        '--allow-dirty',
        '--allow-staged',
        '--all-targets',
        '--no-deps',
      ],
      fixTakes: 'nothing',
      fixSpreads: true,
      implied: {
        home: CRATE,
        customary: true,
        async check(folder) {
          const locked = (await folder.findAbove(LOCKFILE)) ? ['--locked'] : [];
          return ['cargo', 'clippy', '--all-targets', '--no-deps', ...locked];
        },
        takes: 'nothing',
      },
    }),
    formatter('rustfmt', {
      command: /^(?:rustfmt|cargo(?:-| (?:[+-]\S+ )*)fmt)(?: |$)/,
      writesByDefault: true,
      checkFlag: '--check',
      fix: ['rustfmt'],
      // It goes on to the modules that a file declares.
      fixSpreads: true,
      implied: {
        clues: [{ file: RUSTFMT_FILE }],
        home: CRATE,
        customary: true,
        check: formatCheck,
        takes: 'nothing',
      },
    }),
    formatter('cargo-sort', {
      command: /^cargo[ -]sort(?: |$)/,
      files: /(?:^|\/)Cargo\.toml$/,
      writesByDefault: true,
      checksWith: /^(?:--check|-[a-z]*c[a-z]*)$/,
      checkFlag: '--check',
    }),
    spellchecker('cargo-spellcheck', {
      command: /^cargo[ -]spellcheck(?: |$)/,
      writesWith: /^(?:fix|reflow|--fix)$/,
      implied: {
        clues: [{ file: 'spellcheck.toml' }, { file: '.config/spellcheck.toml' }],
        check: ['cargo-spellcheck', '--code', '1'],
        takes: 'nothing',
      },
    }),
  ],
};
