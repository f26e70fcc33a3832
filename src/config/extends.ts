import { failedWith } from '../core/forge-error.js';
import { MissingFile, parseReference, readReference, type SharedFiles } from '../core/reference.js';
import { type ConfigProblem, DEFAULT_CONFIG_PATHS, type Parsed } from './parsed.js';

/** Reading again would not help. An outage is thrown instead: it must not pass for a broken config. */
function isLasting(error: unknown): error is MissingFile {
  return error instanceof MissingFile || failedWith(error, 'not-found', 'permission');
}

function nested({ extension }: Parsed): ConfigProblem[] {
  if (!extension) return [];
  return [
    {
      message: `${extension.place}: extends is not allowed in a file that is itself extended.`,
      fix: 'A config is shared one level deep. Copy the settings into that file, or extend the other one directly.',
    },
  ];
}

/** The config that `own` extends. Its problems have the line of `extends` in `own`. */
export async function readExtended({ extension }: Parsed, files: SharedFiles): Promise<Parsed> {
  const reference = extension && parseReference(extension.reference);
  if (!reference) return { layer: {}, problems: [] };
  const { line, place } = extension;
  try {
    const { name, text } = await readReference(reference, DEFAULT_CONFIG_PATHS, files);
    const shared = await (await import('./parse.js')).parseConfig(text, name);
    const problems = [...nested(shared), ...shared.problems];
    return { layer: shared.layer, problems: problems.map((problem) => ({ ...problem, line })) };
  } catch (error) {
    if (!isLasting(error)) throw error;
    const message = `${place}: extends cannot be followed. ${error.message}`;
    return { layer: {}, problems: [{ message, fix: error.fix, line }] };
  }
}
