import type { Layer } from './config.js';

export const DEFAULT_CONFIG_PATHS = ['.github/pr-ship.yml', '.github/pr-ship.yaml'] as const;

export interface ConfigProblem {
  /** Names the file and the key. */
  readonly message: string;
  readonly fix: string;
  readonly line?: number;
}

export interface Parsed {
  /** The sections that are valid. */
  readonly layer: Layer;
  readonly problems: readonly ConfigProblem[];
  /** Its `extends`, and where that is written. */
  readonly extension?: {
    readonly reference: string;
    readonly line: number;
    readonly place: string;
  };
}
