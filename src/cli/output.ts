// All that the CLI prints goes through here, and so through its one redactor.

import { screenAll } from '../core/redactor.js';
import { secrets } from '../groups/secrets/index.js';
import { UserError } from '../support/errors.js';
import { inertText } from '../support/inert.js';

export const redactor = secrets.createRedactor();

let withholdsItself = false;

/** For a result that leaves out all text of the change while secrets cannot be recognised. */
export function allowWithheld(): void {
  withholdsItself = true;
}

/** Any other result is refused then. */
export function requireRules(): void {
  const fault = redactor.fault();
  if (fault && !withholdsItself) throw new UserError(fault.message, fault.fix);
}

function write(text: string): void {
  requireRules();
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

/** A result, on stdout. */
export function print(text: string): void {
  write(redactor.screen(text));
}

export function printJson(value: unknown): void {
  write(JSON.stringify(screenAll(value, redactor), null, 2));
}

/** What is happening, on stderr, so that it never mixes with a result. */
export function progress(message: string): void {
  process.stderr.write(`${inertText(redactor.screen(message))}\n`);
}
