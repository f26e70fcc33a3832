import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import RandExp from 'randexp';
import { RE2JS } from 're2js';
import { parse } from 'smol-toml';
import * as z from 'zod/mini';
import { type Draw, type Example, shuffled } from './example.js';
import { type Builtins, GoSource, stringOf, tokensOf, type Value } from './go-source.js';

/** Most rules try one value in each of some twenty syntaxes, which would outweigh all the rest. */
const SYNTAXES_PER_VALUE = 2;

const configSchema = z.object({
  rules: z.array(
    z.object({
      id: z.string(),
      regex: z.optional(z.string()),
      secretGroup: z.optional(z.number()),
    }),
  ),
});

function readAll(folder: string, ending: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith(ending) && !name.includes('_test.'))
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8'));
}

function locator(regex: string, secretGroup?: number): Example['locate'] {
  const pattern = RE2JS.compile(regex);
  return (text) => {
    const matcher = pattern.matcher(text);
    if (!matcher.find()) return undefined;
    const groups = Array.from({ length: matcher.groupCount() }, (_, index) => index + 1);
    const group = secretGroup ?? groups.find((number) => matcher.group(number)) ?? 0;
    return [matcher.start(group), matcher.end(group)];
  };
}

function drawFrom(pattern: string, draw: Draw): string {
  const source = pattern.replace('(?i)', '').replaceAll('[:alnum:]', 'A-Za-z0-9');
  const generator = new RandExp(source, pattern.includes('(?i)') ? 'i' : '');
  generator.max = 1;
  generator.randInt = (from, to) => from + draw(to - from + 1);
  return generator.gen();
}

/** A call with an argument that could not be read gives nothing. */
function ofText(make: (...args: string[]) => Value): (...args: Value[]) => Value {
  return (...args) => (args.includes(undefined) ? undefined : make(...args.map(String)));
}

function builtins(syntaxes: readonly string[], draw: Draw): Builtins {
  const drawn = ofText((pattern) => drawFrom(pattern, draw));
  const written = (syntax: string, name: string, value: string): string =>
    syntax
      .replaceAll('{i}', name)
      .replaceAll('{I}', name.toUpperCase())
      .replaceAll('{s}', () => value);
  return {
    append: (...items) => items.flat(),
    NewSecret: drawn,
    NewSecretWithEntropy: drawn,
    Repeat: ofText((text, times) => text.repeat(Number(times))),
    Sprintf: ofText((format, ...args) =>
      format.replace(/%(?:\[(\d)\])?[sdv]/g, (_, at?: string) =>
        String(at ? args[Number(at) - 1] : args.shift()),
      ),
    ),
    GenerateSampleSecrets: ofText((name, value) =>
      shuffled(syntaxes, draw)
        .slice(0, SYNTAXES_PER_VALUE)
        .map((syntax) => written(syntax, name, value)),
    ),
  };
}

/** The true positives of the rules in a checkout of gitleaks or betterleaks, and how many are unread. */
export function readGoRules(checkout: string, draw: Draw): { examples: Example[]; unread: number } {
  const [toml = ''] = readAll(join(checkout, 'config'), 'leaks.toml');
  const patterns = new Map(configSchema.parse(parse(toml)).rules.map((rule) => [rule.id, rule]));
  const helpers = readAll(join(checkout, 'cmd/generate/config/utils'), '.go');
  const rules = readAll(join(checkout, 'cmd/generate/config/rules'), '.go');
  const syntaxes = helpers
    .flatMap(tokensOf)
    .flatMap((token) => stringOf(token) ?? [])
    .filter((text) => text.includes('{s}') && text !== '{s}');

  const examples: Example[] = [];
  let unread = 0;
  const collect = (record: Value, positives: Value): undefined => {
    const id = record instanceof Map ? (record.get('RuleID') ?? record.get('ID')) : undefined;
    const { regex, secretGroup } = patterns.get(id) ?? {};
    // A rule that the peer does not ship, or one that goes by the file's name alone.
    if (!regex) return;
    const locate = locator(regex, secretGroup);
    const entries =
      positives instanceof Map
        ? [...positives]
        : [positives].flat().map((text) => [undefined, text]);
    for (const [path, text] of entries) {
      if (typeof text === 'string') examples.push({ rule: id, path, text, locate });
      else unread++;
    }
  };
  const source = new GoSource([...helpers, ...rules], {
    ...builtins(syntaxes, draw),
    Validate: collect,
    ValidateWithPaths: collect,
  });
  for (const [name, { parameters }] of source.functions) {
    if (parameters.length === 0 && /^[A-Z]/.test(name)) source.call(name, []);
  }
  return { examples, unread };
}
