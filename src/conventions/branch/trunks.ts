/** The branches that the section on opening names. No group owns it. */
export interface NamedBranches {
  readonly ship?: { readonly 'integration-branch'?: string; readonly 'release-branch'?: string };
}

/** Conventional Branch 1.1.0 names these. */
const TRUNKS = ['main', 'master', 'develop'];

/** Whether a branch is one of the repository's own, which pull requests merge into. */
export function isTrunk(name: string, { ship }: NamedBranches, defaultBranch?: string): boolean {
  const named = [defaultBranch, ship?.['integration-branch'], ship?.['release-branch']];
  return TRUNKS.includes(name) || named.includes(name);
}
