import { messageOf, UserError } from '../../../support/errors.js';
import { isRecord, stringsOf, type YamlDocument } from '../../../support/formats.js';
import { type Condition, QUANTIFIERS } from './condition.js';

export interface LabelerConfig {
  readonly rules: ReadonlyMap<string, Condition>;
  /** With more files than this, labels that have a file condition stay as they are. */
  readonly maxFiles: number;
  /** If more new labels than this have a file condition, none of them is added. */
  readonly maxFileLabels: number;
  /** Keys that actions/labeler passes over, being unknown or not holding a list. */
  readonly unread: ReadonlySet<string>;
}

const OPTIONS = ['max-files-changed', 'changed-files-labels-limit'] as const;
const CONDITION_KEYS = ['any', 'all', 'changed-files', 'head-branch', 'base-branch'];
/** github/issue-labeler has the layout of version 4, with regular expressions for globs. */
const REGULAR_EXPRESSION = /^\/.+\/[a-z]*$|^[(^]|\\[bsdw[]|^\.\*/;

function isTexts(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

/** Several actions read a file of this name, each in a layout of its own. */
function isForLabeler(values: readonly unknown[]): boolean {
  const entries = values.flat();
  if (entries.some((entry) => isRecord(entry) && CONDITION_KEYS.some((key) => key in entry))) {
    return true;
  }
  return isTexts(entries) && !stringsOf(entries).every((text) => REGULAR_EXPRESSION.test(text));
}

function isOldForm(entry: unknown): boolean {
  if (!isRecord(entry)) return typeof entry === 'string';
  const lists = [entry.any, entry.all].filter((list) => list !== undefined);
  return lists.length > 0 && lists.every(isTexts);
}

/** Version 4: a label applies if any entry does. An entry is a glob, or has `any` and `all`. */
function oldRule(entries: readonly unknown[]): Condition {
  const blocks = entries.filter(isRecord).map(({ any, all }): Condition => {
    const of: Condition[] = [];
    if (any) of.push({ kind: 'all-globs-to-any-file', globs: stringsOf(any), old: true });
    if (all) of.push({ kind: 'all-globs-to-all-files', globs: stringsOf(all), old: true });
    return { kind: 'all', of };
  });
  const globs = stringsOf(entries);
  return { kind: 'any', of: [{ kind: 'any-glob-to-any-file', globs, old: true }, ...blocks] };
}

function changedFiles(entry: unknown): Condition[] {
  const expected = `"changed-files" takes ${QUANTIFIERS.join(', ')}`;
  if (!isRecord(entry)) throw new Error(`${expected}, not a bare glob`);
  return Object.entries(entry).map(([key, globs]) => {
    const kind = QUANTIFIERS.find((quantifier) => quantifier === key);
    if (!kind) throw new Error(`${expected}, not "${key}"`);
    return { kind, globs: stringsOf(globs), old: false };
  });
}

function conditionsOf(key: string, value: unknown, unread: Set<string>): Condition[] {
  if (key === 'head-branch' || key === 'base-branch') {
    return stringsOf(value).map((pattern) => ({ kind: key, pattern: new RegExp(pattern).source }));
  }
  if (key === 'changed-files' && Array.isArray(value)) return value.flatMap(changedFiles);
  unread.add(key);
  return [];
}

/** Version 5 and later: every block must hold, and bare conditions join the first `any` block. */
function newRule(entries: readonly unknown[], unread: Set<string>): Condition {
  if (stringsOf(entries).length > 0) throw new Error('globs and conditions cannot share a list');
  const pairs = (list: readonly unknown[]): [string, unknown][] =>
    list.filter(isRecord).flatMap((entry) => Object.entries(entry));
  const blocks: { kind: 'any' | 'all'; of: Condition[] }[] = [];
  for (const [key, value] of pairs(entries)) {
    if ((key === 'any' || key === 'all') && Array.isArray(value)) {
      blocks.push({ kind: key, of: pairs(value).flatMap((pair) => conditionsOf(...pair, unread)) });
      continue;
    }
    const of = conditionsOf(key, value, unread);
    const first = blocks.find(({ kind }) => kind === 'any');
    if (first) first.of.push(...of);
    else if (/^changed-files$|-branch$/.test(key)) blocks.push({ kind: 'any', of });
  }
  return { kind: 'all', of: blocks };
}

function ruleOf(value: unknown, unread: Set<string>): Condition {
  if (typeof value === 'string') return oldRule([value]);
  if (!Array.isArray(value)) throw new Error('a label takes a list, each item starting with "- "');
  return value.every(isOldForm) ? oldRule(value) : newRule(value, unread);
}

function limitOf(value: unknown): number {
  if (value === undefined) return Number.POSITIVE_INFINITY;
  if (!/^\d+$/.test(String(value).trim())) throw new Error('it takes a whole number');
  return Number(value);
}

/** Gives `undefined` for a file that is empty or meant for another action. */
export function parseLabeler(document: YamlDocument, path: string): LabelerConfig | undefined {
  const data = document.value;
  if (!isRecord(data)) return undefined;
  const labels = Object.keys(data).filter((key) => !OPTIONS.some((option) => option === key));
  if (!isForLabeler(labels.map((label) => data[label]))) return undefined;

  const read = <T>(key: string, reader: (value: unknown) => T): T => {
    try {
      return reader(data[key]);
    } catch (error) {
      throw new UserError(
        `${path} is wrong under "${key}", at line ${document.locate([key]).line}: ${messageOf(error)}.`,
        `Correct ${path}. Until then none of its labels is added.`,
      );
    }
  };
  const unread = new Set<string>();
  return {
    rules: new Map(labels.map((label) => [label, read(label, (value) => ruleOf(value, unread))])),
    maxFiles: read(OPTIONS[0], limitOf),
    maxFileLabels: read(OPTIONS[1], limitOf),
    unread,
  };
}
