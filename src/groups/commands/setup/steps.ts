import type { Folder } from '../../../project/folder.js';
import { providerOf } from '../ecosystems/index.js';
import type { SetupStep } from '../stack.js';

/** The steps that install a program. None for one that is not known. */
export async function stepsFor(program: string, folder: Folder): Promise<SetupStep[]> {
  return (await providerOf(program)?.setup(program, folder)) ?? [];
}
