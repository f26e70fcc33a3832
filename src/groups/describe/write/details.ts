// One function for each part that is a plain list of facts. Each gives `''` if there are none.

import { codeBlock, codeSpan } from '../../../markdown/escape.js';
import { type Part, todo } from '../../../markdown/parts.js';
import type { ClassifiedFile } from '../../../project/changed-files.js';
import { groupBy } from '../../../support/group-by.js';
import { interfaceFiles, sensitiveAreas } from '../facts/attention.js';
import type { Import } from '../facts/code/imports.js';
import type { ExportChange } from '../facts/code/symbols.js';
import type { DependencyReport } from '../facts/dependencies.js';
import { bullets, codeList, pathList, shortPath } from './quote.js';

/** Whether the reader has yet to be told about a name. */
export type IsNews = (name: string) => boolean;

export function writeExports(changes: readonly ExportChange[]): string {
  const lines = (kind: ExportChange['kind'], label: string): string[] =>
    [
      ...groupBy(
        changes.filter((change) => change.kind === kind),
        ({ path }) => path,
      ),
    ].map(([path, own]) => {
      const names = own.map(({ name }) => name);
      return `${label} ${pathList([path])}: ${codeList(names, 5)}`;
    });
  return bullets(
    [...lines('removed', 'Removed from'), ...lines('changed', 'New signature in')],
    6,
    'files',
  );
}

export function writeDependencies(
  { changes, untouched }: DependencyReport,
  isNews: IsNews,
): Part | string {
  if (untouched) return { text: 'None.', onRequest: true };
  // A private registry's address may hold a login.
  const shown = (version: string): string => version.replace(/\/\/[^/@\s]+@/, '//');
  // Packages of one repository may come to the same version from different ones.
  const moves = groupBy(
    changes.filter(({ name }) => isNews(name)),
    ({ name, after }) => `${name} ${after}`,
  );
  const lines = [...moves.values()].map((move) => {
    const [{ name, after = 'removed' } = { name: '' }] = move;
    const before = move.map((change) => shown(change.before ?? 'none')).join(', ');
    return codeSpan(`${name}: ${before} → ${shown(after)}`);
  });
  return bullets(lines, 25);
}

/** Pointing at files helps only where most of the change is elsewhere. */
export function writeReview(files: readonly ClassifiedFile[]): string {
  const areas = sensitiveAreas(files).filter(({ paths }) => paths.length * 2 <= files.length);
  return bullets(areas.map(({ name, paths }) => `${name}: ${pathList(paths, 2)}`));
}

export function writeScreenshots(files: readonly ClassifiedFile[]): string {
  const names = interfaceFiles(files);
  return names.length === 0
    ? ''
    : todo(`add before and after, if the change to ${pathList(names, 2)} can be seen.`);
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
