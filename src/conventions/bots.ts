/** Dependabot and Renovate rewrite their pull requests' bodies and read them back. */
export function isDependencyBot(login: string | undefined): boolean {
  return /^(?:dependabot|renovate)(?:[-_]?bot|[\w-]*\[bot\])?$/i.test(login ?? '');
}
