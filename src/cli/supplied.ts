import type { Supplied } from '../core/supplied.js';
import { readSupplied } from '../ship/supplied.js';
import { UserError } from '../support/errors.js';
import type { Flag, Invocation } from './command.js';
import { readFlagFile } from './text-file.js';

/** The flags by which `describe` and `open` take text for the body. */
export const SUPPLY_FLAGS: Readonly<Record<string, Flag>> = {
  why: { value: 'TEXT', help: 'The reason for the change, for the body' },
  parts: { value: 'FILE', help: 'YAML or JSON: part or heading → Markdown; - is stdin' },
  'body-file': { value: 'FILE', help: 'The whole body, as Markdown; - is stdin' },
};

export async function suppliedBy(invocation: Invocation): Promise<Supplied | undefined> {
  const piped = ['parts', 'body-file', 'template'].filter((flag) => invocation.value(flag) === '-');
  if (piped.length > 1) {
    throw new UserError(
      `--${piped[0]} and --${piped[1]} cannot both read standard input.`,
      'Put one of the texts in a file.',
    );
  }
  return readSupplied({
    parts: await readFlagFile(invocation, 'parts'),
    body: await readFlagFile(invocation, 'body-file'),
  });
}
