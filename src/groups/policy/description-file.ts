import type { ChangedFile } from '../../change/change.js';
import type { Violation } from '../../core/finding.js';

/** `pr.md`, `PR_DESCRIPTION.md`, `.pr-body-12.txt`: at the root, or in a folder for scratch files. */
const DESCRIPTION_FILE =
  /^(?:\.github\/|\.?te?mp\/)?\.?(?:pr|pull[-_]?request)(?:[-_]?(?:\d+|body|desc(?:ription)?|summary|message|draft|notes|text))*\.(?:md|txt)$/i;

export function checkDescriptionFile(files: readonly ChangedFile[]): Violation[] {
  return files
    .filter(({ status, path }) => status === 'added' && DESCRIPTION_FILE.test(path))
    .map(({ path }) => ({
      rule: 'policy/description-file',
      message: `${path} looks like this pull request's description, committed as a file.`,
      fix: 'Move its text into the body, and delete the file.',
      path,
    }));
}
