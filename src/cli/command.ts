/** 0: pass. 1: an error finding. A command that cannot run throws, which exits with 2. */
export type ExitCode = 0 | 1;

export interface Flag {
  /** What the help calls the flag's value, such as `REF`. Absent for a switch. */
  readonly value?: string;
  readonly help: string;
}

/** A command line, parsed against its command's flags. */
export interface Invocation {
  readonly cwd: string;
  readonly format: 'text' | 'json' | 'sarif';
  readonly positionals: readonly string[];
  /** The last value given for a flag. */
  value(flag: string): string | undefined;
  /** Every value given for a flag, split at commas and newlines. */
  list(flag: string): readonly string[];
  has(flag: string): boolean;
}

/** What each file in `commands` exports as `command`. */
export interface Command {
  /** What the help calls the one optional argument. Absent if the command takes none. */
  readonly argument?: string;
  /** A paragraph for `--help`, wrapped at 80 columns. */
  readonly about: string;
  /** Beside `--format`, `--config`, `--settings` and `--help`, which every command takes. */
  readonly flags: Readonly<Record<string, Flag>>;
  /** Beside `text` and `json`. */
  readonly formats?: readonly 'sarif'[];
  readonly examples: readonly string[];
  run(invocation: Invocation): Promise<ExitCode>;
}
