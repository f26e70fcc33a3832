import type { Folder } from '../folder.js';
import { providedBy, type Stack } from '../stack.js';

const SOURCES = /\.(?:cs|vb)$/;
const PROJECT = /\.(?:cs|vb)proj$/;

/** dotnet format refuses to choose when a folder holds both a project and a solution. */
async function formatCheck(folder: Folder): Promise<string[]> {
  const project = folder.names.find((name) => PROJECT.test(name));
  return ['dotnet', 'format', `./${project}`, '--verify-no-changes', '--include'];
}

export const dotnet: Stack = {
  name: '.NET',
  sources: SOURCES,
  provider: providedBy(['dotnet'], { uses: 'actions/setup-dotnet@v5' }),
  tools: [
    {
      name: 'csharpier',
      command: /^(?:dotnet[ -])?csharpier(?: |$)/,
      groups: ['format'],
      files: SOURCES,
      writesByDefault: true,
      checksWith: /^(?:--)?check$/,
    },
    {
      name: 'dotnet format',
      command: /^dotnet[ -]format(?: |$)/,
      groups: ['format'],
      files: SOURCES,
      writesByDefault: true,
      checksWith: /^--(?:verify-no-changes|check)$/,
      checkFlag: '--verify-no-changes',
      fix: ['dotnet', 'format', '--include'],
      implied: {
        home: [{ file: PROJECT }],
        customary: true,
        yieldsTo: ['csharpier'],
        check: formatCheck,
      },
    },
  ],
};
