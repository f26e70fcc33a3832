import type { Folder } from '../../../project/folder.js';
import { knownTools, STACKS } from '../ecosystems/index.js';
import type { Provider, SetupStep } from '../stack.js';

export function providerOf(program: string): Provider | undefined {
  const tools = knownTools();
  const providers = [...STACKS, ...tools].map(({ provider }) => provider);
  return (
    providers.find(({ programs }) => programs.includes(program)) ??
    tools.find(({ name }) => name === program)?.provider
  );
}

/** The steps that install a program. None for one that is not known. */
export async function stepsFor(program: string, folder: Folder): Promise<SetupStep[]> {
  return (await providerOf(program)?.setup(program, folder)) ?? [];
}
