export interface ShipSettings {
  /** Where everyday work merges. Absent: the repository's default branch. */
  readonly 'integration-branch'?: string;
  /** Where releases and hotfixes merge. Absent: the repository's default branch. */
  readonly 'release-branch'?: string;
  /** The commit status that a dispatch run posts. It must match the required check's name. */
  readonly 'status-name': string;
  readonly 'create-issue': boolean;
  readonly 'ready-when-green': boolean;
}

export const shipDefaults: ShipSettings = {
  'status-name': 'pr-ship',
  'create-issue': false,
  'ready-when-green': false,
};
