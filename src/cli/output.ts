import { inertText } from '../support/inert.js';

/** A result, on stdout. */
export function print(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** What is happening, on stderr, so that it never mixes with a result. */
export function progress(message: string): void {
  process.stderr.write(`${inertText(message)}\n`);
}
