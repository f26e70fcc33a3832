import { literalWord, quote } from './shell.js';
import type { SimpleCommand, Word } from './shell-parser.js';

const REFERENCE = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(?::?-([^}$]*))?\})/g;
const ASSIGNMENT = /^([A-Za-z_]\w*)=(.*)/s;
const DECLARES = /^(?:export|local|readonly|declare)$/;
const NOT_PLAIN = /[$`]/;
/** Ends a value that doubles on each line. */
const LONGEST_VALUE = 2000;

/** The variables of a script whose values can be told by reading it. */
export class Variables {
  /** `undefined` for one that is set to something unknown. */
  private readonly values: Map<string, string | undefined>;
  private readonly exports = new Set<string>();

  constructor(env: Readonly<Record<string, string>> = {}) {
    this.values = new Map(Object.entries(env));
    for (const name of this.values.keys()) this.exports.add(name);
  }

  /** What a program that starts now would find in its environment. */
  exported(): Record<string, string> {
    const known = [...this.values].flatMap(([name, value]) =>
      value !== undefined && this.exports.has(name) ? [[name, value] as const] : [],
    );
    return Object.fromEntries(known);
  }

  /** Notes what a command sets, and gives its words with the known variables filled in. */
  read({ words, conditional }: SimpleCommand): Word[] {
    const filled = words.flatMap((word) => this.fill(word));
    const declares = DECLARES.test(filled[0]?.text ?? '');
    if (!declares && !filled.every(({ text }) => ASSIGNMENT.test(text))) return filled;
    for (const [, name = '', value = ''] of filled.map(({ text }) => ASSIGNMENT.exec(text) ?? [])) {
      // A branch is taken not to run, so a default that was set before it stands.
      if (conditional && this.values.has(name)) continue;
      const isKnown = !conditional && !NOT_PLAIN.test(value) && value.length <= LONGEST_VALUE;
      this.values.set(name, isKnown ? value : undefined);
      if (filled[0]?.text === 'export') this.exports.add(name);
    }
    return filled;
  }

  private fill(word: Word): Word[] {
    if (!word.raw.includes('$') || /['\\`]|\$\(/.test(word.raw)) return [word];
    const text = word.text.replace(REFERENCE, (whole, bare, braced, fallback) => {
      const name: string = bare ?? braced;
      if (!this.values.has(name)) return fallback ?? whole;
      const value = this.values.get(name);
      return value === '' ? (fallback ?? '') : (value ?? whole);
    });
    if (NOT_PLAIN.test(text)) return [word];
    const [, name, value = ''] = ASSIGNMENT.exec(text) ?? [];
    if (name) return [{ text, raw: `${name}=${value && quote(value)}` }];
    if (word.raw.includes('"')) return [literalWord(text)];
    // Without quotes, a value is split into words and its globs still expand.
    return (text.match(/\S+/g) ?? []).map((part) => ({
      text: part,
      raw: /^[\w*?./-]+$/.test(part) ? part : quote(part),
    }));
  }
}
