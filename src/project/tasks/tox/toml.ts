import { dig, isRecord, stringsOf } from '../../../support/formats.js';
import { splitWords, UNKNOWN } from '../scripts.js';
import type { Environment, Invocation, ToxConfig } from './config.js';
import { fieldFiller } from './fields.js';

/** Ends references that lead to each other. */
const MAX_REFERENCES = 200;

function textsOf(value: unknown): string[] {
  return [value ?? []].flat().map((item) => (typeof item === 'object' ? UNKNOWN : String(item)));
}

function environment(table: unknown, invocation: Invocation): Environment {
  const written = (keys: readonly string[], name = invocation.name): unknown =>
    [dig(table, 'env', name), dig(table, 'env_run_base')]
      .flatMap((place) => keys.map((key) => dig(place, key)))
      .find((value) => value !== undefined);
  const fill = fieldFiller(invocation, {
    variable: (name) => stringsOf(dig(written(['set_env', 'setenv']), name))[0],
    setting: (key, section) => {
      const path = section?.replace(/^tool\.tox\.?/, '').split('.');
      const value = path ? dig(table, ...path.filter(Boolean), key) : written([key]);
      return value === undefined ? undefined : textsOf(value).join(' ');
    },
  });
  let references = 0;
  /** What a `{ replace = … }` table stands for. */
  const replacement = (value: Record<string, unknown>): unknown => {
    if (references++ > MAX_REFERENCES) return UNKNOWN;
    if (value.replace === 'posargs')
      return invocation.args.length > 0 ? invocation.args : (value.default ?? []);
    if (value.replace === 'env') return value.default ?? `$${value.name}`;
    if (value.replace !== 'ref') return UNKNOWN;
    if (value.of === undefined) return written(stringsOf(value.key), stringsOf(value.env)[0]);
    const path = stringsOf(value.of);
    return dig(table, ...path.slice(path[0] === 'tool' ? 2 : 0));
  };
  const resolve = (value: unknown): unknown => {
    if (typeof value === 'string') return fill(value);
    if (isRecord(value)) return value.replace ? resolve(replacement(value)) : value;
    if (!Array.isArray(value)) return value;
    return value.flatMap((item) => {
      if (typeof item === 'string' && /^\{posargs\b.*\}$/.test(item)) return splitWords(fill(item));
      return dig(item, 'extend') === true ? resolve(item) : [resolve(item)];
    });
  };
  return {
    list: (...keys) => textsOf(resolve(written(keys))),
    commands: (key) => [resolve(written([key])) ?? []].flat().filter(Array.isArray).map(textsOf),
    variables: () => {
      const tables = [resolve(written(['set_env', 'setenv']))].flat().filter(isRecord);
      const all = tables.flatMap((one) => Object.entries(one));
      return new Map(all.map(([name, value]) => [name, textsOf(resolve(value)).join(' ')]));
    },
  };
}

/** `table` is all of tox.toml, or `tool.tox` of pyproject.toml. */
export function tomlConfig(table: unknown): ToxConfig {
  return {
    named: Object.keys(dig(table, 'env') ?? {}),
    factors: new Set(),
    core: (...keys) => keys.flatMap((key) => textsOf(dig(table, key))),
    labelled: (label) => stringsOf(dig(table, 'labels', label)),
    environment: (invocation) => environment(table, invocation),
  };
}
