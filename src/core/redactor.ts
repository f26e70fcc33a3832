import { isRecord } from '../support/formats.js';
import { memoize } from '../support/once.js';
import type { Violation } from './finding.js';

/** A secret in a text. `value` is decoded, so it may differ from what the span holds. */
export interface Found {
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** Without a path, the text is no file's. */
export type Finder = (text: string, path?: string) => readonly Found[];

/** Hides secrets in any text that leaves the process. A run has one. */
export interface Redactor {
  /** From now on hide this value too, in any letter case and as a slug. */
  remember(value: string): void;
  /** From now on look for what a repository's own rules find too. */
  addRules(finder: Finder): void;
  /** Remembers what the rules find in a text, for texts that repeat it without its name. */
  study(text: string, path?: string): void;
  /** Notes that some rules or values cannot be known. It cannot be taken back. */
  withhold(fault: Violation): void;
  /** Why text of the change is withheld, if it is. */
  fault(): Violation | undefined;
  /** For text of the change, before it is cut or quoted. After a fault, none of it is left. */
  redact(text: string): string;
  /** For finished output, which holds pr-ship's own words too. It hides only what is known. */
  screen(text: string): string;
}

/** Programs branch on these, and none is copied from a change. */
const OWN_FIELD =
  /^(?:rule|ruleId|severity|level|result|status|group|operation|commit|fingerprint|url)$/;
const COMMIT_ID = /^(?:[\da-f]{40}|[\da-f]{64})$/;

function mapTexts(value: unknown, change: (text: string) => string, field = ''): unknown {
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change, field));
  if (isRecord(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([name, item]) => [name, mapTexts(item, change, name)]),
    );
  }
  if (typeof value !== 'string' || OWN_FIELD.test(field)) return value;
  return (field === 'base' || field === 'head') && COMMIT_ID.test(value) ? value : change(value);
}

/** Screens every text in plain data, so that a new field cannot be forgotten. */
export function screenAll<Data>(data: Data, redactor: Redactor): Data {
  // One field may name a value that an earlier one repeats bare.
  const study = memoize((text: string) => {
    redactor.study(text);
    return text;
  });
  return mapTexts(mapTexts(data, study), memoize(redactor.screen)) as Data;
}
