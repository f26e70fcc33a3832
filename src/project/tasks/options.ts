/** A runner's command line. */
export interface Options {
  /** What is neither an option nor the value of one. */
  readonly operands: readonly string[];
  /** What follows `--`. */
  readonly passed: readonly string[];
  has(...names: string[]): boolean;
  valuesOf(...names: string[]): string[];
}

/** `single` are the options that take one value, and `several` take all words up to the next option. */
export function readOptions(
  args: readonly string[],
  single: ReadonlySet<string>,
  several: ReadonlySet<string> = new Set(),
): Options {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const operands: string[] = [];
  const given: { name: string; values: string[] }[] = [];
  for (const arg of args.slice(0, end)) {
    const last = given.at(-1);
    const [, name, value] = /^(--[^=]+|-\w)=?(.*)/s.exec(arg) ?? [];
    if (name) given.push({ name, values: value ? [value] : [] });
    else if (last && (several.has(last.name) || (single.has(last.name) && !last.values.length)))
      last.values.push(arg);
    else operands.push(arg);
  }
  return {
    operands,
    passed: args.slice(end + 1),
    has: (...names) => given.some(({ name }) => names.includes(name)),
    valuesOf: (...names) =>
      given.flatMap(({ name, values }) => (names.includes(name) ? values : [])),
  };
}
