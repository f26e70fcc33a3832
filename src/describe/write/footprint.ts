import { posix } from 'node:path';
import type { Change, ChangedFile } from '../../change/change.js';
import { capitalise } from '../../rules/naming/english.js';
import { mainFiles } from '../../rules/title/dominant.js';
import { codeSpan } from '../../support/markdown.js';
import type { Guide } from '../facts/areas.js';
import type { FileSymbols } from '../facts/code/symbols.js';
import { largestFirst } from '../facts/files.js';
import { codeList } from './quote.js';

const VERBS = { added: 'adds', modified: 'changes', deleted: 'removes' } as const;
const MOST_FILES = 3;

function clauseFor(file: ChangedFile, symbols: FileSymbols | undefined): string {
  const path = codeSpan(file.path);
  if (file.previousPath) return `moves ${codeSpan(file.previousPath)} to ${path}`;
  const { added = [], edited = [] } = symbols ?? {};
  const deeds = [
    ...(added.length > 0 ? [`adds ${codeList(added, 3)}`] : []),
    ...(edited.length > 0 ? [`changes ${codeList(edited, 3)}`] : []),
  ];
  return deeds.length > 0 ? `${deeds.join(' and ')} in ${path}` : '';
}

/** Where the change is, for when the commits say no more than the title. */
export function footprint(change: Change, symbols: readonly FileSymbols[]): string {
  const files = largestFirst(mainFiles(change));
  if (files.length > MOST_FILES) {
    const folders = [
      ...new Set(files.map(({ path }) => (path.includes('/') ? `${posix.dirname(path)}/` : path))),
    ];
    const added = [...new Set(symbols.flatMap((file) => file.added))];
    return `Touches ${codeList(folders, 3)}${added.length > 0 ? `, and adds ${codeList(added, 3)}` : ''}.`;
  }
  const clauses = files.map((file) =>
    clauseFor(
      file,
      symbols.find(({ path }) => path === file.path),
    ),
  );
  const plain = Object.entries(VERBS).flatMap(([status, verb]) => {
    const paths = files
      .filter((file, index) => file.status === status && !clauses[index])
      .map(({ path }) => path);
    return paths.length > 0 ? `${verb} ${codeList(paths, MOST_FILES)}` : [];
  });
  return [...clauses.filter(Boolean), ...plain].map((clause) => `${capitalise(clause)}.`).join(' ');
}

/** `withAreas` is false when the list above is already grouped by them. */
export function readingGuide({ areas, readFirst }: Guide, withAreas: boolean): string {
  return [
    withAreas && areas.length > 1 ? `Spans ${codeList(areas, 4)}.` : '',
    readFirst.length > 0 ? `Start with ${codeList(readFirst, 3)}.` : '',
  ]
    .filter(Boolean)
    .join(' ');
}
