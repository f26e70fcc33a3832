export interface CommitsSettings {
  /** Subjects that no commit rule looks at. */
  readonly ignore: readonly string[];
}

export const commitsDefaults: CommitsSettings = { ignore: [] };
