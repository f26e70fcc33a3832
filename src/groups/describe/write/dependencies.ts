import { posix } from 'node:path';
import { codeSpan } from '../../../markdown/escape.js';
import type { Part } from '../../../markdown/parts.js';
import { groupBy } from '../../../support/group-by.js';
import type { DependencyChange, DependencyReport } from '../facts/dependencies.js';
import { bullets, codeList, pathList } from './quote.js';

const MOST_MOVES = 15;
const MOST_PLACES = 4;
const MOST_NAMES = 8;

/** A private registry's address may hold a login. */
function shown(version = ''): string {
  return version.replace(/\/\/[^/@\s]+@/, '//');
}

/** Packages of one repository may come to the same version from different ones. */
function moveLines(moves: readonly DependencyChange[]): string[] {
  return [...groupBy(moves, ({ name, after }) => `${name} ${after}`).values()].map((same) => {
    const before = [...new Set(same.map((move) => shown(move.before)))].join(', ');
    return codeSpan(`${same[0]?.name}: ${before} → ${shown(same[0]?.after)}`);
  });
}

/** A module is known by its folder, unless the folder holds several lists. */
function placeOf(path: string): string {
  const isList = /\.(?:txt|in|versions\.toml|props)$/.test(path);
  return isList || !path.includes('/') ? path : posix.dirname(path);
}

/** Each line names its place, since another module may keep the dependency, or have had it. */
function placeLines(label: string, changes: readonly DependencyChange[]): string[] {
  const entries = [...groupBy(changes, ({ name }) => name)].map(([name, same]) => {
    const version = shown(same[0]?.after);
    return {
      text: /^$|^\*$|^catalog:|\$/.test(version) ? name : `${name} ${version}`,
      places: pathList([...new Set(same.map(({ path }) => placeOf(path)))], 2),
    };
  });
  return [...groupBy(entries, ({ places }) => places)].map(([places, own]) => {
    const names = own.map(({ text }) => text);
    return `${label} ${places}: ${codeList(names, MOST_NAMES)}`;
  });
}

export function writeDependencies(
  { changes, untouched }: DependencyReport,
  isNews: (name: string) => boolean,
): Part | string {
  if (untouched) return { text: 'None.', onRequest: true };
  const news = changes.filter(({ name }) => isNews(name));
  const lists = [
    bullets(moveLines(news.filter(({ before, after }) => before && after)), MOST_MOVES),
    bullets(
      placeLines(
        'Added to',
        news.filter(({ before }) => !before),
      ),
      MOST_PLACES,
    ),
    bullets(
      placeLines(
        'Removed from',
        news.filter(({ after }) => !after),
      ),
      MOST_PLACES,
    ),
  ];
  return lists.filter(Boolean).join('\n');
}
