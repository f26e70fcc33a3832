import type { Folder } from '../../../project/folder.js';
import { isSample } from '../../../project/packages.js';
import { knownTools } from '../ecosystems/index.js';
import type { Implied, KnownTool } from '../stack.js';
import type { Check, Refusal } from './job.js';
import type { Target } from './scope.js';
import { toolCheck } from './tool-check.js';

/** Rules a tool out for all targets at once, by file names alone. */
export function mayBeImplied(
  { clues = [], home = [], customary }: Implied,
  folders: readonly Folder[],
): boolean {
  return folders.some((folder) => folder.mayHold(customary ? home : clues));
}

/** The check that the config files above a target imply. Targets that share it get the same one. */
export async function impliedCheck(
  tool: KnownTool,
  implied: Implied,
  { folders }: Target,
): Promise<Check | Refusal | undefined> {
  const [nearest] = folders;
  const clue = implied.clues && (await nearest?.findAbove(implied.clues));
  const home = implied.home ? await nearest?.findAbove(implied.home) : clue;
  if (!home || !(clue || implied.customary)) return undefined;
  if (implied.selfContained && !clue?.folder.lineage.includes(home.folder)) return undefined;
  const top = folders.at(-1) ?? home.folder;
  if (isSample(top, home.folder.path)) return undefined;
  // A config file above the working directory applies, but the tool still runs inside it.
  const folder = folders.includes(home.folder) ? home.folder : top;
  const reason = clue
    ? `${clue.path} implies ${tool.name}.`
    : `${home.path} marks a ${tool.stack.name} project, where ${tool.name} is the custom.`;
  const basis = clue ? 'implied' : 'customary';
  return folder.remember(`${basis} ${knownTools().indexOf(tool)}`, async () => {
    const check = await toolCheck(tool, implied, folder, basis, reason);
    if (check) return { ...check, doubtful: implied.doubtful };
    const { path } = clue ?? home;
    const why = `${path} tells ${tool.name} to change files, and no option undoes that.`;
    return { group: tool.groups[0], folder, path, reason: why };
  });
}
