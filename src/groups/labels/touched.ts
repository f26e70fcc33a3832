import type { Change, ChangedFile } from '../../change/change.js';

/** A file that moves touches the place that it left too, as a deletion with no lines would. */
export function touchedFiles({ files }: Change): ChangedFile[] {
  return files.flatMap((file): ChangedFile[] => {
    const { previousPath: path, ...rest } = file;
    if (path === undefined) return [file];
    return [
      { ...rest, status: 'added' },
      { ...rest, path, status: 'deleted', additions: 0, deletions: 0 },
    ];
  });
}
