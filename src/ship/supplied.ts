// Reads the text that a run is given for the description. Whatever would lose some of it is refused
// here, before anything is written.

import { type Supplied, textsOf } from '../core/supplied.js';
import { LONGEST_BODY } from '../markdown/parts.js';
import { UserError } from '../support/errors.js';
import { readParts } from './parts-file.js';

interface Source {
  readonly text: string;
  /** The input or flag, for errors. */
  readonly origin: string;
}

/** GitHub's limit, less the room that the markers need. */
const LONGEST_TEXT = 64_000;

function refuseUndecoded({ text, origin }: Source): void {
  // One replacement character may be what the text is about.
  if (!/\0|\ufffd.*\ufffd/s.test(text)) return;
  throw new UserError(
    `${origin} is not text in UTF-8, UTF-16 or Windows-1252.`,
    'Save it as UTF-8.',
  );
}

/** It is what a pipe gives when the program that was to write the text has failed. */
function refuseEmpty({ text, origin }: Source): void {
  if (text.trim() !== '') return;
  throw new UserError(
    `${origin} is empty.`,
    'Write the text in it, or leave the flag out to have a description written.',
  );
}

export async function readSupplied(sources: {
  readonly parts?: Source;
  readonly body?: Source;
}): Promise<Supplied | undefined> {
  const { parts, body } = sources;
  for (const source of [parts, body].flatMap((given) => given ?? [])) {
    refuseUndecoded(source);
    refuseEmpty(source);
  }
  const supplied = {
    parts: parts ? await readParts(parts.text, parts.origin) : [],
    body: body?.text,
  };
  const { length } = textsOf(supplied).join('');
  if (length > LONGEST_TEXT) {
    const [has, room, limit] = [length, LONGEST_TEXT, LONGEST_BODY].map((n) =>
      n.toLocaleString('en'),
    );
    throw new UserError(
      `The supplied text has ${has} characters, and GitHub's limit of ${limit} leaves room for ${room}.`,
      'Shorten it, or move some of it to a comment. pr-ship never cuts it.',
    );
  }
  return length > 0 ? supplied : undefined;
}
