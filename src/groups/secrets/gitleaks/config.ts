import { RE2JS } from 're2js';
import type { Tree } from '../../../change/tree.js';
import { messageOf, UserError } from '../../../support/errors.js';
import { isRecord, parseToml, stringsOf } from '../../../support/formats.js';
import { memoize } from '../../../support/once.js';

export interface Allowlist {
  /** With `condition = "AND"`, every kind of test that the list has must hold. */
  readonly all: boolean;
  readonly commits: readonly string[];
  readonly paths: readonly RE2JS[];
  readonly regexes: readonly RE2JS[];
  readonly regexTarget: string;
  readonly stopwords: readonly string[];
  /** The ids of the rules that it applies to; none means all. */
  readonly rules: readonly string[];
}

export interface CustomRule {
  readonly id: string;
  readonly regex?: RE2JS;
  readonly path?: RE2JS;
  readonly secretGroup: number;
  readonly entropy: number;
  readonly keywords: readonly string[];
  /** Other rules that must match nearby. */
  readonly required: readonly { readonly id: string; readonly withinLines: number }[];
  readonly skipReport: boolean;
}

export interface GitleaksConfig {
  readonly rules: readonly CustomRule[];
  readonly allowlists: readonly Allowlist[];
  readonly disabled: readonly string[];
}

const NO_CONFIG: GitleaksConfig = { rules: [], allowlists: [], disabled: [] };

/** As deep as gitleaks follows `extend.path`. */
const EXTEND_DEPTH = 2;

type Table = Record<string, unknown>;

/** A table or a list of tables, with keys in lower case: gitleaks ignores their case. */
function tablesOf(...values: readonly unknown[]): Table[] {
  return values
    .flat()
    .filter(isRecord)
    .map((table) =>
      Object.fromEntries(Object.entries(table).map(([k, v]) => [k.toLowerCase(), v])),
    );
}

function lowerCased(value: unknown): string[] {
  return stringsOf(value).map((text) => text.toLowerCase());
}

/** Each version of a config has mostly the same patterns. */
const compile = memoize((source: string) => RE2JS.compile(source));

/** Go's syntax, matched in linear time. */
function patternsOf(value: unknown, file: string): RE2JS[] {
  return stringsOf(value).map((source) => {
    try {
      return compile(source);
    } catch (error) {
      throw new UserError(
        `A pattern in ${file} is not valid: ${messageOf(error)}`,
        `Correct ${file}.`,
      );
    }
  });
}

function allowlistsOf(owner: Table, file: string, rule?: string): Allowlist[] {
  return tablesOf(owner.allowlist, owner.allowlists).map((list) => ({
    all: ['and', '&&'].includes(lowerCased(list.condition)[0] ?? ''),
    commits: lowerCased(list.commits),
    paths: patternsOf(list.paths, file),
    regexes: patternsOf(list.regexes, file),
    regexTarget: lowerCased(list.regextarget)[0] ?? 'secret',
    stopwords: lowerCased(list.stopwords),
    rules: rule === undefined ? stringsOf(list.targetrules) : [rule],
  }));
}

function ruleOf(table: Table, file: string): CustomRule {
  // Early configs named a rule only by its description.
  const [id] = stringsOf(table.id ?? table.description);
  if (!id) throw new UserError(`A rule in ${file} has no id.`, `Give every rule in ${file} an id.`);
  return {
    id,
    regex: patternsOf(table.regex, file)[0],
    path: patternsOf(table.path, file)[0],
    secretGroup: Number(table.secretgroup ?? 0),
    entropy: Number(table.entropy ?? 0),
    keywords: lowerCased(table.keywords),
    required: tablesOf(table.required).map((other) => ({
      id: String(other.id),
      withinLines: Number(other.withinlines ?? Number.POSITIVE_INFINITY),
    })),
    skipReport: table.skipreport === true,
  };
}

/** A rule that reuses an id changes what it sets and inherits the rest. */
function amend(base: CustomRule, rule: CustomRule): CustomRule {
  return {
    ...base,
    regex: rule.regex ?? base.regex,
    path: rule.path ?? base.path,
    secretGroup: rule.secretGroup || base.secretGroup,
    entropy: rule.entropy || base.entropy,
    keywords: [...base.keywords, ...rule.keywords],
  };
}

/** Reads a gitleaks config, and the files in the repository that it extends. */
export async function readGitleaksConfig(
  tree: Pick<Tree, 'read'>,
  file: string,
  depth = EXTEND_DEPTH,
): Promise<GitleaksConfig> {
  const text = await tree.read(file);
  if (text === undefined) {
    throw new UserError(
      `The gitleaks config extends ${file}, which is not in the repository.`,
      'Commit that file, or remove extend.path.',
    );
  }
  const [top = {}] = tablesOf(await parseToml(text, file));
  const [extend = {}] = tablesOf(top.extend);
  const parent = stringsOf(extend.path)[0]?.replace(/^\.\//, '');
  const base = parent && depth > 0 ? await readGitleaksConfig(tree, parent, depth - 1) : NO_CONFIG;
  const disabled = stringsOf(extend.disabledrules);
  const rules = new Map(
    base.rules.filter(({ id }) => !disabled.includes(id)).map((rule) => [rule.id, rule]),
  );
  const allowlists = [...base.allowlists, ...allowlistsOf(top, file)];
  for (const table of tablesOf(top.rules)) {
    const rule = ruleOf(table, file);
    const earlier = rules.get(rule.id);
    rules.set(rule.id, earlier ? amend(earlier, rule) : rule);
    allowlists.push(...allowlistsOf(table, file, rule.id));
  }
  return { rules: [...rules.values()], allowlists, disabled: [...base.disabled, ...disabled] };
}
