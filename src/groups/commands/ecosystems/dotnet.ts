import type { Clue, Folder } from '../../../project/folder.js';
import { formatter, type Provider, type Stack } from '../stack.js';

const PROJECT = /\.(?:cs|vb)proj$/;

function manifestsHolding(holding: RegExp): Clue[] {
  return ['.config/dotnet-tools.json', 'dotnet-tools.json'].map((file) => ({ file, holding }));
}

const TOOL_MANIFEST = manifestsHolding(/"csharpier"\s*:/);
const OLD_CSHARPIER = manifestsHolding(/"csharpier"\s*:\s*\{\s*"version"\s*:\s*"0\./);

const localTool: Provider = {
  programs: [],
  launch: async (program) => (program === 'csharpier' ? ['dotnet', program] : [program]),
};

/** Before version 1, `check` would be a path to rewrite. */
async function csharpierCheck(folder: Folder): Promise<string[]> {
  return ['csharpier', (await folder.findAbove(OLD_CSHARPIER)) ? '--check' : 'check'];
}

/** dotnet format refuses to choose when a folder holds both a project and a solution. */
async function formatCheck(folder: Folder): Promise<string[]> {
  const project = folder.names.find((name) => PROJECT.test(name));
  return ['dotnet', 'format', `./${project}`, '--verify-no-changes', '--include'];
}

export const dotnet: Stack = {
  name: '.NET',
  sources: /\.(?:cs|vb)$/,
  provider: { programs: ['dotnet'] },
  tools: [
    formatter('csharpier', {
      command: /^(?:dotnet[ -])?csharpier(?: |$)/,
      writesByDefault: true,
      checksWith: /^(?:--)?check$/,
      provider: localTool,
      implied: { clues: TOOL_MANIFEST, check: csharpierCheck },
    }),
    formatter('dotnet format', {
      command: /^dotnet[ -]format(?: |$)/,
      writesByDefault: true,
      checksWith: /^--(?:verify-no-changes|check)$/,
      checkFlag: '--verify-no-changes',
      fix: ['dotnet', 'format', '--include'],
      implied: {
        home: [{ file: PROJECT }],
        customary: true,
        yieldsTo: ['csharpier'],
        check: formatCheck,
        keepsExcludes: true,
      },
    }),
  ],
};
