// One function for each part that is a plain list of facts. Each gives `''` if there are none.

import { codeBlock } from '../../../markdown/escape.js';
import { type Part, todo } from '../../../markdown/parts.js';
import { type ClassifiedFile, linesChanged } from '../../../project/changed-files.js';
import { isCi } from '../../../project/file-kinds.js';
import { changesLooks, interfaceFiles, sensitiveAreas } from '../facts/attention.js';
import type { Import } from '../facts/code/imports.js';
import { bullets, pathList, shortPath } from './quote.js';

/** Whether the reader has yet to be told about a name. */
export type IsNews = (name: string) => boolean;

/** Up to this many files, a reviewer sees them all at a glance. */
const FEW_FILES = 12;
/** Fewer changed lines than this are an import, a rename or a version. */
const FEW_LINES = 10;

/** Pointing at files helps only where most of the change is elsewhere. */
export function writeReview(files: readonly ClassifiedFile[]): Part | string {
  const areas = sensitiveAreas(files).filter(({ files: own }) => own.length * 2 <= files.length);
  const isMany = files.filter(({ machineWritten }) => !machineWritten).length > FEW_FILES;
  const weighty = areas.filter(
    ({ files: own }) =>
      isMany && own.some((file) => !isCi(file.path) && linesChanged(file) >= FEW_LINES),
  );
  const text = bullets(
    (weighty.length > 0 ? weighty : areas).map(
      ({ name, files: own }) =>
        `${name}: ${pathList(
          own.map(({ path }) => path),
          2,
        )}`,
    ),
  );
  return text && { text, onRequest: weighty.length === 0 };
}

export function writeScreenshots(files: readonly ClassifiedFile[]): Part | string {
  const names = interfaceFiles(files);
  const text = todo(`add before and after, if the change to ${pathList(names, 2)} can be seen.`);
  return names.length === 0 ? '' : { text, filler: !changesLooks(files) };
}

const MOST_IMPORTS = 30;

export function writeDiagram(imports: readonly Import[]): string {
  if (imports.length === 0) return '';
  const shown = imports.slice(0, MOST_IMPORTS);
  const paths = [...new Set(shown.flat())];
  const label = (path: string): string =>
    shortPath(path).replace(/[^\p{L}\p{N} ./_-]/gu, (sign) => `#${sign.codePointAt(0)};`);
  const graph = [
    'flowchart LR',
    ...paths.map((path, index) => `  n${index}["${label(path)}"]`),
    ...shown.map(([from, to]) => `  n${paths.indexOf(from)} --> n${paths.indexOf(to)}`),
  ];
  const more =
    imports.length > shown.length ? `\n\n…and ${imports.length - shown.length} more.` : '';
  return codeBlock(graph.join('\n'), 'mermaid') + more;
}
