// What the net diff says, each fact as one line of Markdown. All of it is quoted; none is inferred.

import { posix } from 'node:path';
import { codeSpan } from '../../../markdown/escape.js';
import { mainFiles } from '../../../project/changed-files.js';
import { codeWords } from '../../../support/code-words.js';
import { count } from '../../../support/words.js';
import { mayShowSecret } from '../facts/diff/credentials.js';
import { isSetting } from '../facts/diff/edits.js';
import type { Swap } from '../facts/diff/line-edit.js';
import { movesOf } from '../facts/diff/moves.js';
import type { Replacement, Site } from '../facts/diff/replacements.js';
import type { Facts } from '../facts/gather.js';
import { pathList, quote } from './quote.js';
import { oldAndNew, type Screen } from './symbols.js';

/** One thing that is known of a change, for whoever writes its prose. Kinds may be added. */
export interface Fact {
  readonly kind: string;
  /** One redacted line of Markdown. */
  readonly text: string;
  /** The files that show it. */
  readonly paths: readonly string[];
}

export interface DiffFact extends Fact {
  readonly kind: 'edit' | 'rename' | 'move' | 'signature' | 'doc' | 'test';
  /** Its own words, without ours, to compare with what is said already. */
  readonly gist: string;
  /** How many of the change's lines it accounts for. */
  readonly lines?: number;
  /** It is about something that other code can use, or a setting. */
  readonly isPublic?: boolean;
  /** For a test: its name can be read as one. */
  readonly isSentence?: boolean;
}

/** A digest says nothing to a reader. */
const DIGEST = /[\da-f]{20}|[\w+/]{40}/i;
/** A name with this many words reads better as words. */
const WORDS_OF_SENTENCE = 5;
export const NEW_TEST = 'New test: ';
const NUMBER = /^v?\d[\d._]*$/;

function editText({ name, before, after, sites }: Replacement, paths: readonly string[]): string {
  const places = sites.length > 1 ? ` (${count(sites.length, 'place')})` : '';
  if (before === '') return `Adds ${codeSpan(after)}${places}`;
  if (after === '') return `Removes ${codeSpan(before)}${places}`;
  const show = NUMBER.test(before) && NUMBER.test(after) ? quote : codeSpan;
  const where = places || ` in ${pathList(paths.map((path) => posix.basename(path)))}`;
  return `${name ? `${codeSpan(name)}: ` : ''}${show(before)} → ${show(after)}${where}`;
}

function editFacts({ edits, dependencies }: Facts, redact: Screen): DiffFact[] {
  const isSafe = (site: Swap): boolean =>
    [site.before, site.after].every((line) => redact(line) === line) && !mayShowSecret(site);
  // Names are spelled in several ways, so a manifest's line is also known by its version.
  const isDependency = ({ path, before, after }: Site): boolean =>
    dependencies.changes.some((one) => {
      const line = after || before;
      const isNamed = line.includes(one.name) || (one.path === path && one.after !== undefined);
      return isNamed && line.includes(one.after ?? '');
    });
  return edits.telling
    .filter(({ sites }) => sites.every(isSafe))
    .filter(({ before, after }) => !DIGEST.test(`${before} ${after}`))
    .filter(({ sites }) => !sites.some(isDependency))
    .map((edit) => {
      const paths = [...new Set(edit.sites.map(({ path }) => path))];
      const gist = `${edit.before} ${edit.after}`;
      return {
        kind: 'edit',
        text: editText(edit, paths),
        paths,
        gist,
        lines: edit.sites.length,
        isPublic: isSetting(edit),
      };
    });
}

function moveFacts({ files }: Facts): DiffFact[] {
  return movesOf(mainFiles(files)).map(({ from, to, paths }) => {
    const isRename = paths.length === 1 && posix.dirname(from) === posix.dirname(to);
    const what = paths.length > 1 ? `${count(paths.length, 'file')} from ` : '';
    const text = isRename
      ? `Renames ${pathList([from])} to ${codeSpan(posix.basename(to))}`
      : `Moves ${what}${pathList([from])} to ${pathList([to])}`;
    return { kind: 'move', text, paths, gist: `${from} ${to}` };
  });
}

/** Go's comments open with the name. */
function docText(name: string, sentence: string): string {
  const [first, ...rest] = sentence.split(' ');
  return first === name.split('.').at(-1) && /^[a-z]+s$/.test(rest[0] ?? '')
    ? `Adds ${codeSpan(name)}, which ${quote(rest.join(' '))}`
    : `Adds ${codeSpan(name)}: “${quote(sentence)}”`;
}

function symbolFacts({ symbols }: Facts, redact: Screen): DiffFact[] {
  const changed = symbols.changes.flatMap((change): DiffFact[] => {
    const text = oldAndNew(change, redact);
    if (!text || change.kind === 'removed') return [];
    const kind = change.kind === 'renamed' ? 'rename' : 'signature';
    const [old, now] = [codeWords(change.before), codeWords(change.after)];
    const differing = [...old, ...now].filter((word) => old.includes(word) !== now.includes(word));
    const gist = (kind === 'rename' ? [...old, ...now] : [change.name, ...differing]).join(' ');
    return [{ kind, text, paths: [change.path], gist, isPublic: change.exported }];
  });
  const documented = symbols.documented.map(({ name, path, exported, sentence }): DiffFact => {
    const text = docText(name, redact(sentence));
    return { kind: 'doc', text, paths: [path], gist: `${name} ${sentence}`, isPublic: exported };
  });
  return [...changed, ...documented];
}

function testFacts({ newTests }: Facts, redact: Screen): DiffFact[] {
  return newTests
    .filter(({ name }) => redact(name) === name)
    .map(({ path, name, says }) => {
      const isSentence = name.includes(' ') || says.split(' ').length >= WORDS_OF_SENTENCE;
      const shown = isSentence ? `“${quote(says)}”` : codeSpan(name);
      return { kind: 'test', text: NEW_TEST + shown, paths: [path], gist: says, isSentence };
    });
}

export function diffFacts(facts: Facts, redact: Screen): DiffFact[] {
  const all = [
    ...symbolFacts(facts, redact),
    ...moveFacts(facts),
    ...editFacts(facts, redact),
    ...testFacts(facts, redact),
  ];
  return [...new Map(all.map((fact) => [fact.text, fact])).values()].map((fact) => ({
    ...fact,
    text: redact(fact.text),
  }));
}
