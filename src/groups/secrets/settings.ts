export interface SecretsSettings {
  /** Globs of files that are not scanned. */
  readonly 'allow-paths': readonly string[];
  /** Regular expressions for values that are not secrets. */
  readonly 'allow-values': readonly string[];
  /** The fingerprints of findings that are false alarms. */
  readonly 'allow-fingerprints': readonly string[];
}

export const secretsDefaults: SecretsSettings = {
  'allow-paths': [],
  'allow-values': [],
  'allow-fingerprints': [],
};
