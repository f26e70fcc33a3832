import { nearest } from '../support/nearest.js';
import { listOf } from '../support/words.js';
import type { Fault, Part } from './fault.js';
import { exactNames, isListed } from './name-lists.js';

export interface ScopeSettings {
  /** Empty allows any. */
  readonly scopes: readonly string[];
  readonly 'refused-scopes': readonly string[];
  readonly 'require-scope': boolean;
}

export const scopeDefaults: ScopeSettings = {
  scopes: [],
  'refused-scopes': [],
  'require-scope': false,
};

/** One section's rules for scopes, which titles and branch names share. */
export class ScopeRules {
  constructor(
    private readonly group: 'title' | 'branch',
    private readonly settings: ScopeSettings,
  ) {}

  allows(scope: string): boolean {
    const { scopes } = this.settings;
    const listed = scopes.length === 0 || isListed(scope, scopes, `${this.group}.scopes`);
    return listed && !this.refuses(scope);
  }

  /** `gap` is where a scope would stand. */
  faults(scopes: readonly Part[], gap: number): Fault[] {
    const rule = `${this.group}/scope` as const;
    const choice = listOf(this.settings.scopes, 20, 'or');
    if (scopes.length === 0 && this.settings['require-scope']) {
      const fix = `Add a scope after the type: ${choice || 'the part of the project that changes'}.`;
      return [{ rule, message: 'A scope is required.', fix, at: { text: '', start: gap } }];
    }
    return scopes
      .filter((scope) => !this.allows(scope.text))
      .map((at) => ({
        rule,
        message: `The scope "${at.text}" is ${this.refuses(at.text) ? 'refused' : 'not allowed'} here.`,
        fix: `Use ${choice || 'another scope'}${this.settings['require-scope'] ? '' : ', or no scope'}.`,
        at,
      }));
  }

  /** The allowed scope that differs from this one by no more than case or a slip. */
  closest(scope: string): string | undefined {
    if (this.allows(scope)) return scope;
    return nearest(scope, this.choices(), Math.min(2, Math.floor(scope.length / 3)));
  }

  /** The first of these words that the config names as a scope. */
  namedIn(words: readonly string[]): string | undefined {
    const choices = new Map(this.choices().map((scope) => [scope.toLowerCase(), scope]));
    return words.map((word) => choices.get(word.toLowerCase())).find(Boolean);
  }

  /** What a suggestion shows where a scope is required and nothing tells which. */
  example(): string {
    return this.choices()[0] ?? 'scope';
  }

  private choices(): string[] {
    return exactNames(this.settings.scopes).filter((scope) => !this.refuses(scope));
  }

  private refuses(scope: string): boolean {
    return isListed(scope, this.settings['refused-scopes'], `${this.group}.refused-scopes`);
  }
}
