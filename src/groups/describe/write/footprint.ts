import type { ChangedFile } from '../../../change/change.js';
import { largestFirst, mainFiles } from '../../../project/changed-files.js';
import { groupBy } from '../../../support/group-by.js';
import { capitalise } from '../../../support/words.js';
import type { Guide } from '../facts/areas.js';
import type { FileSymbols } from '../facts/code/symbols.js';
import type { Facts } from '../facts/gather.js';
import { codeList, pathList } from './quote.js';

const VERBS = { added: 'adds', modified: 'changes', deleted: 'removes', renamed: 'moves' } as const;
const MOST_FILES = 3;

/** A file in the root stands for itself, and a folder for those directly inside it. */
function foldersOf(files: readonly ChangedFile[]): string[] {
  const places = new Set(files.map(({ path }) => path.replace(/\/[^/]*$/, '/')));
  return [...places].filter(
    (place) => !(place.endsWith('/') && places.has(place.replace(/[^/]+\/$/, ''))),
  );
}

/** What happens to a file, as the words before its name. */
function deedTo(file: ChangedFile, symbols: FileSymbols | undefined): string {
  if (file.previousPath) return `moves ${pathList([file.previousPath])} to`;
  const { added = [], edited = [] } = symbols ?? {};
  const deeds = [
    ...(added.length > 0 ? [`adds ${codeList(added, 3)}`] : []),
    ...(edited.length > 0 ? [`changes ${codeList(edited, 3)}`] : []),
  ];
  if (deeds.length === 0) return VERBS[file.status];
  return `${deeds.join(added.length > 1 ? ', and ' : ' and ')} in`;
}

/** Where the change is, for when the commits say no more than the title. */
export function footprint(facts: Facts): string {
  const [files, symbols] = [largestFirst(mainFiles(facts.files)), facts.symbols.files];
  if (files.length > MOST_FILES) {
    const added = [...new Set(symbols.flatMap((file) => file.added))];
    return `Touches ${pathList(foldersOf(files), MOST_FILES)}${added.length > 0 ? `, and adds ${codeList(added, 3)}` : ''}.`;
  }
  const symbolsIn = (file: ChangedFile): FileSymbols | undefined =>
    symbols.find(({ path }) => path === file.path);
  const codeFirst = files.toSorted((a, b) => Number(!symbolsIn(a)) - Number(!symbolsIn(b)));
  const deeds = groupBy(codeFirst, (file) => deedTo(file, symbolsIn(file)));
  return [...deeds]
    .map(([deed, own]) => {
      const paths = own.map(({ path }) => path);
      return `${capitalise(deed)} ${pathList(paths, MOST_FILES)}.`;
    })
    .join(' ');
}

/** The changed files or their folders, if there is nothing more to say about them. */
export function onlyPlace(facts: Facts): string | undefined {
  const [files, symbols] = [largestFirst(mainFiles(facts.files)), facts.symbols.files];
  if (files.length === 0 || symbols.some(({ added, edited }) => added.length + edited.length > 0))
    return undefined;
  return pathList(
    files.length > MOST_FILES ? foldersOf(files) : files.map(({ path }) => path),
    MOST_FILES,
  );
}

/** `withAreas` is false when the list above is already grouped by them. */
export function readingGuide({ areas, readFirst }: Guide, withAreas: boolean): string {
  return [
    withAreas && areas.length > 2 ? `Spans ${codeList(areas, 4)}.` : '',
    readFirst.length > 0 ? `Start with ${pathList(readFirst, 3)}.` : '',
  ]
    .filter(Boolean)
    .join(' ');
}
