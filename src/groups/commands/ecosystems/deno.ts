import { manifestsOf } from '../../../project/manifests/index.js';
import { formatter, linter, type Stack } from '../stack.js';

const CONFIG = manifestsOf('Deno');
const NODE_TOOLS = ['eslint', 'oxlint', 'biome', 'prettier', 'oxfmt', 'dprint'];

export const deno: Stack = {
  name: 'Deno',
  sources: /\.[cm]?[jt]sx?$/,
  provider: { programs: ['deno'] },
  tools: [
    linter('deno lint', {
      writesWith: /^--fix$/,
      fix: ['deno', 'lint', '--fix'],
      implied: {
        clues: [{ file: /^deno\.jsonc?$/, holding: /"lint"\s*:\s*\{/ }],
        home: CONFIG,
        customary: true,
        yieldsTo: NODE_TOOLS,
        check: ['deno', 'lint'],
        whole: [],
      },
    }),
    formatter('deno fmt', {
      files: /\.(?:[cm]?[jt]sx?|jsonc?|md)$/,
      writesByDefault: true,
      checkFlag: '--check',
      fix: ['deno', 'fmt'],
      implied: {
        clues: [{ file: /^deno\.jsonc?$/, holding: /"fmt"\s*:\s*\{/ }],
        home: CONFIG,
        customary: true,
        yieldsTo: NODE_TOOLS,
        check: ['deno', 'fmt', '--check'],
        whole: [],
      },
    }),
  ],
};
