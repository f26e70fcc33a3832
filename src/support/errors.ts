/** A failure that the user can mend. Anything else that is thrown is a bug in pr-ship. */
export class UserError extends Error {
  /** The next step: the input, flag, file or permission to change. */
  readonly fix: string;

  constructor(message: string, fix: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'UserError';
    this.fix = fix;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The cause and the next step of anything thrown, ready to spread into a violation. */
export function explain(error: unknown): { message: string; fix: string } {
  if (error instanceof UserError) return { message: error.message, fix: error.fix };
  return {
    message: `pr-ship hit an unexpected error: ${messageOf(error)}`,
    fix: 'Run it again. If it fails the same way, report it as a bug in pr-ship.',
  };
}
