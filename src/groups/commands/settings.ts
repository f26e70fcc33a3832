export interface StacksSettings {
  /** Whether missing Node dependencies are installed from the lockfile. */
  readonly install: boolean;
  /** Seconds that one command may take. */
  readonly timeout: number;
  readonly 'fail-fast': boolean;
}

export const stacksDefaults: StacksSettings = { install: true, timeout: 600, 'fail-fast': false };
