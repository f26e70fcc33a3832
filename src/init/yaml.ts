import { stringify } from 'yaml';

function toYaml(value: unknown): string {
  return stringify(value, { lineWidth: 0, singleQuote: true, aliasDuplicateObjects: false });
}

/** A value as the lines of a block in a larger document. */
export function indented(value: unknown, depth: number): string {
  return toYaml(value)
    .trimEnd()
    .replace(/^(?=.)/gm, ' '.repeat(depth));
}
