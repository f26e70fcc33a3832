import {
  parseReference,
  type Reference,
  readReference,
  type SharedFiles,
} from '../../../core/reference.js';
import { UserError } from '../../../support/errors.js';
import type { LabelsContext } from '../settings.js';

const NAMES = ['labeler.yml', 'labeler.yaml'];
const USUAL = NAMES.map((name) => `.github/${name}`);

export interface LabelerSource {
  /** Present when the file is in this repository. */
  readonly path?: string;
  /** `name` is for messages. */
  read(): Promise<{ name: string; text: string }>;
}

function shared(reference: Reference, files: SharedFiles): LabelerSource {
  const orPath = reference.path
    ? ''
    : ` For a file of this repository, write ./${reference.repository}.`;
  return {
    read: () =>
      readReference(reference, USUAL, files).catch((error: unknown) => {
        if (!(error instanceof UserError)) throw error;
        throw new UserError(
          `labels.labeler cannot be followed. ${error.message}`,
          error.fix + orPath,
        );
      }),
  };
}

function own(path: string, { trusted }: LabelsContext): LabelerSource {
  return {
    path,
    async read() {
      const text = await trusted.read(path);
      if (text !== undefined) return { name: path, text };
      throw new UserError(
        `The base branch has no file ${path} to read labels from.`,
        'Give labels.labeler a path from the root of this repository, or owner/repo:path for a file of another.',
      );
    },
  };
}

/** The file that `labels.labeler` names, or else the one that actions/labeler would read, if it is there. */
export async function findLabeler(
  context: LabelsContext,
  files: SharedFiles,
): Promise<LabelerSource | undefined> {
  const setting = context.config.labels.labeler;
  if (setting === undefined) {
    const names = await context.trusted.list('.github');
    const name = NAMES.find((candidate) => names.includes(candidate));
    return name ? own(`.github/${name}`, context) : undefined;
  }
  // `ci/labeler.yml` has the shape of `owner/repo`, but nobody means a repository by it.
  const reference = /^[^:]*\.ya?ml$/i.test(setting) ? undefined : parseReference(setting);
  return reference ? shared(reference, files) : own(setting.replace(/^\.?\//, ''), context);
}
