import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { MAX_FILE_BYTES, tooLarge } from '../change/tree.js';
import { bytesWithin } from '../support/bounded.js';
import { decodeText } from '../support/decode.js';
import { messageOf, UserError } from '../support/errors.js';
import { clip } from '../support/words.js';
import type { Invocation } from './command.js';

interface TextFile {
  readonly text: string;
  /** What errors call it. */
  readonly origin: string;
}

/** The file that a flag names, or standard input for `-`. */
export async function readFlagFile(
  invocation: Invocation,
  flag: string,
): Promise<TextFile | undefined> {
  const name = invocation.value(flag);
  if (name === undefined) return undefined;
  const origin = `--${flag} ${clip(name, 80)}`.trim();
  const fix = 'Give the path of a file, from the current folder, or - to read standard input.';
  if (name === '') throw new UserError(`${origin} names no file.`, fix);
  if (name === '-' && process.stdin.isTTY)
    throw new UserError(
      `${origin} reads standard input, which is a terminal.`,
      'Pipe the text in, or name a file.',
    );
  const stream = name === '-' ? process.stdin : createReadStream(resolve(invocation.cwd, name));
  const bytes = await bytesWithin(MAX_FILE_BYTES, stream).catch((cause: unknown) => {
    throw new UserError(`${origin} cannot be read: ${messageOf(cause)}`, fix, { cause });
  });
  if (!bytes) throw tooLarge(name === '-' ? 'Standard input' : name);
  return { text: decodeText(bytes), origin };
}
