import { commandLine } from '../../../support/shell.js';
import { argumentsOf, stemOf, wordsOf } from './functions.js';
import { isKnown, Variables } from './variables.js';

const ASSIGNMENT = /^(?:(?:export|override) +)*([\w.-]+)[ \t]*(\?|\+|:{0,3}|!)=[ \t]*(.*)/s;
const DEFINE = /^(?:(?:export|override) +)*define +([\w.-]+)/;
const CONDITIONAL = /^(else\s*)?(?:if(n?)(eq|def)\b\s*(.*))?$/;
const RULE = /^([^\s:=#][^:=#"',]*)::?(?!=)([^;#]*)(?:;(.*))?/;

interface Rule {
  readonly needs: string[];
  readonly recipe: string[];
  /** Assignments that hold for this target alone. */
  readonly settings: RegExpExecArray[];
}

/** An `if` that is open. `undefined` is what only a run could tell. */
interface Branch {
  holds: boolean | undefined;
  wasTaken: boolean | undefined;
}

/** A Makefile as it reads with the variables of one command line. */
export class Makefile {
  readonly rules = new Map<string, Rule>();
  private readonly variables: Variables;
  private readonly branches: Branch[] = [];
  private current: Rule[] = [];

  /** `given` are words such as `V=1`. Make hands them on to each make that it starts. */
  constructor(
    lines: readonly string[],
    private readonly given: readonly string[],
  ) {
    const fixed = given.map((word) => word.split(/=(.*)/s, 2) as [string, string]);
    this.variables = new Variables(
      new Map([...fixed, ['MAKE', commandLine(['make', ...given])], ['CURDIR', '.']]),
    );
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at] ?? '';
      const name = DEFINE.exec(line)?.[1];
      const end = name
        ? lines.findIndex((one, index) => index > at && /^\s*endef\b/.test(one))
        : -1;
      if (!name || end < 0) this.read(line);
      else {
        if (this.isRead()) this.variables.assign(name, '', lines.slice(at + 1, end).join('\n'));
        at = end;
      }
    }
  }

  /** What `make` alone makes. */
  goal(): string | undefined {
    const first = [...this.rules.keys()].find((name) => !/^\.|%/.test(name));
    return this.variables.tested('$(.DEFAULT_GOAL)') || first;
  }

  scriptsOf(target: string): string[] | undefined {
    const own = this.rules.get(target);
    const [stem, general] = (own?.recipe.length ? undefined : this.patternFor(target)) ?? [''];
    if (!own && !general) return undefined;
    const needs = [
      ...(general?.needs ?? []).map((one) => one.replace('%', stem)),
      ...(own?.needs ?? []),
    ];
    const automatic = { '@': target, '*': stem, '<': needs[0] ?? '', '^': needs.join(' ') };
    const variables = new Variables(new Map(Object.entries(automatic)), this.variables);
    const isFree = ([, name]: RegExpExecArray): boolean =>
      !this.given.some((word) => word.startsWith(`${name}=`));
    const settings = (own?.settings ?? []).filter(isFree);
    for (const [, name = '', operator = '', text = ''] of settings)
      variables.assign(name, operator, text.trim());
    // A target's own variables hold for its prerequisites too.
    const passed = settings.map(([, name]) => `${name}=${variables.expand(`$(${name})`)}`);
    const call = `${commandLine(['make', ...this.given, ...passed])} ${needs.join(' ')}`;
    const lines = (general ?? own)?.recipe.flatMap((line) => variables.expand(line).split('\n'));
    return [
      ...(needs.length > 0 ? [call] : []),
      ...(lines ?? []).map((line) => line.replace(/^[\s@+-]+/, '')),
    ];
  }

  /** The rule such as `lint-%` that makes a target. Those for files, and for anything at all, are left out. */
  private patternFor(target: string): [stem: string, rule: Rule] | undefined {
    if (!/^[\w-]+$/.test(target)) return undefined;
    const fitting = [...this.rules].flatMap(([pattern, rule]): [string, Rule][] => {
      const stem = pattern.includes('%') ? stemOf(pattern, target) : undefined;
      const leadsOn = (need: string): boolean =>
        need.includes('%') && this.rules.has(need.replace('%', target));
      return stem && (pattern !== '%' || rule.needs.some(leadsOn)) ? [[stem, rule]] : [];
    });
    return fitting.sort(([a], [b]) => a.length - b.length)[0];
  }

  private isRead(): boolean {
    return this.branches.every(({ holds }) => holds !== false);
  }

  private read(line: string): void {
    if (line.startsWith('\t') && this.current.length > 0) {
      if (this.isRead()) for (const { recipe } of this.current) recipe.push(line);
      return;
    }
    const bare = line.replace(/(?:^|\s)#.*/, '').trim();
    if (bare === '' || this.conditional(bare) || !this.isRead()) return;
    const [, name, operator = '', text = ''] = ASSIGNMENT.exec(bare) ?? [];
    const rule = name ? null : RULE.exec(line.trim());
    const isSure = this.branches.every(({ holds }) => holds);
    if (name) this.variables.assign(name, operator, text, isSure);
    if (name || rule) this.current = rule ? this.rulesOf(rule) : [];
  }

  private rulesOf([, targets = '', rest = '', recipe]: RegExpExecArray): Rule[] {
    const setting = ASSIGNMENT.exec(rest.trim());
    const needed = setting ? '' : this.variables.expand(rest).replace('|', ' ').trim();
    // `a b: %: c-%` says of these targets alone what a pattern rule says of all.
    const [, pattern, needs = needed] = /^(\S*%\S*?) *:(.*)/.exec(needed) ?? [];
    return this.variables
      .expand(targets)
      .trim()
      .split(/\s+/)
      .map((target) => {
        const rule = this.rules.get(target) ?? { needs: [], recipe: [], settings: [] };
        this.rules.set(target, rule);
        const own = pattern ? needs.replaceAll('%', stemOf(pattern, target) ?? '') : needs;
        rule.needs.push(...wordsOf(own));
        if (recipe) rule.recipe.push(recipe);
        if (setting) rule.settings.push(setting);
        return rule;
      });
  }

  /** False if the line is no part of a conditional. Where it cannot be decided, all branches are read. */
  private conditional(line: string): boolean {
    if (line === 'endif') return this.branches.pop() !== undefined;
    const [whole, isElse, negated, kind, test = ''] = CONDITIONAL.exec(line) ?? [];
    if (!whole) return false;
    if (!isElse) this.branches.push({ holds: false, wasTaken: false });
    const branch = this.branches.at(-1);
    const outcome = kind ? this.test(kind, test) : true;
    const holds = outcome === undefined ? undefined : outcome !== Boolean(negated);
    if (!branch) return true;
    if (branch.wasTaken || holds === false) branch.holds = false;
    else {
      branch.holds = branch.wasTaken === false ? holds : undefined;
      branch.wasTaken = holds;
    }
    return true;
  }

  private test(kind: string, text: string): boolean | undefined {
    const quoted = /^(["'])(.*)\1\s+(["'])(.*)\3$/.exec(text);
    const compared = quoted ? [quoted[2], quoted[4]] : argumentsOf(text.slice(1, -1));
    const sides = kind === 'def' ? [`$(${text})`, ''] : compared;
    const [left = '', right = ''] = sides.map((side = '') => this.variables.tested(side));
    if (!isKnown(left + right)) return undefined;
    return (left === right) !== (kind === 'def');
  }
}
