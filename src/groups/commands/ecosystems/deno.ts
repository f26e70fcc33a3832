import type { Clue } from '../../../project/folder.js';
import { providedBy, type Stack } from '../stack.js';

const CONFIG: readonly Clue[] = [{ file: /^deno\.jsonc?$/ }];
const SCRIPTS = /\.[cm]?[jt]sx?$/;
const NODE_TOOLS = ['eslint', 'oxlint', 'biome', 'prettier', 'oxfmt', 'dprint'];

export const deno: Stack = {
  name: 'Deno',
  sources: SCRIPTS,
  provider: providedBy(['deno'], { uses: 'denoland/setup-deno@v2' }),
  tools: [
    {
      name: 'deno lint',
      command: /^deno lint(?: |$)/,
      groups: ['lint'],
      files: SCRIPTS,
      writesWith: /^--fix$/,
      fix: ['deno', 'lint', '--fix'],
      implied: {
        clues: [{ file: /^deno\.jsonc?$/, holding: /"lint"\s*:\s*\{/ }],
        home: CONFIG,
        customary: true,
        yieldsTo: NODE_TOOLS,
        check: ['deno', 'lint'],
      },
    },
    {
      name: 'deno fmt',
      command: /^deno fmt(?: |$)/,
      groups: ['format'],
      files: /\.(?:[cm]?[jt]sx?|jsonc?|md)$/,
      writesByDefault: true,
      checksWith: /^--check$/,
      checkFlag: '--check',
      fix: ['deno', 'fmt'],
      implied: {
        clues: [{ file: /^deno\.jsonc?$/, holding: /"fmt"\s*:\s*\{/ }],
        home: CONFIG,
        customary: true,
        yieldsTo: NODE_TOOLS,
        check: ['deno', 'fmt', '--check'],
      },
    },
  ],
};
