import { alternatives } from '../scripts.js';

/** One environment with its conditions decided and its fields filled, whatever its file's format. */
export interface Environment {
  /** The entries of a setting, by its name and then by older ones. */
  list(...keys: string[]): string[];
  commands(key: string): string[][];
  variables(): Map<string, string>;
}

/** What a call of an environment adds to its settings. */
export interface Invocation {
  readonly name: string;
  readonly args: readonly string[];
  /** The folder of the config, as the commands reach it. */
  readonly top: string;
}

export interface ToxConfig {
  /** The environments that have settings of their own. */
  readonly named: readonly string[];
  /** The factors that conditions speak of. An environment may be made up of those. */
  readonly factors: ReadonlySet<string>;
  /** The entries of a setting of tox itself. */
  core(...keys: string[]): string[];
  /** The environments that the core settings give a label. */
  labelled(label: string): string[];
  environment(invocation: Invocation): Environment;
}

/** Splits `py{310,311}-lint, docs` into the names that it stands for. */
export function namesIn(list: string): string[] {
  const ranged = list.replace(/(?<=[{,])(\d{1,3})-(\d{1,3})(?=[,}])/g, (whole, from, to) => {
    const numbers = Array.from({ length: to - from + 1 }, (_, step) => Number(from) + step);
    return numbers.join(',') || whole;
  });
  return (ranged.match(/(?:\{[^{}]*\}|[^\s,{}])+/g) ?? []).flatMap(alternatives);
}

/** Whether an environment meets a condition such as `lint,py3-!docs`. */
export function meets(name: string, condition: string): boolean {
  const factors = [...name.split('-'), 'linux'];
  return namesIn(condition).some((all) =>
    all
      .split('-')
      .every((factor) => factors.includes(factor.replace(/^!/, '')) !== factor.startsWith('!')),
  );
}
