export interface Version {
  /** `v`, or empty. */
  readonly prefix: string;
  readonly numbers: readonly [major: number, minor: number, patch: number];
}

export type Bump = 'major' | 'minor' | 'patch';

/** A finished version. A pre-release such as `v2.0.0-rc.1` is not one. */
export function parseVersion(text: string): Version | undefined {
  const found = /^(v?)(\d+)\.(\d+)\.(\d+)(?:\+[\w.-]+)?$/i.exec(text);
  if (!found) return undefined;
  return {
    prefix: found[1] ?? '',
    numbers: [Number(found[2]), Number(found[3]), Number(found[4])],
  };
}

export function formatVersion({ prefix, numbers }: Version): string {
  return `${prefix}${numbers.join('.')}`;
}

export function compareVersions({ numbers: a }: Version, { numbers: b }: Version): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}

/** Below 1.0.0 a breaking change raises the minor number: to declare stability is a person's call. */
export function nextVersion({ prefix, numbers }: Version, bump: Bump): Version {
  const [major, minor, patch] = numbers;
  if (bump === 'major' && major > 0) return { prefix, numbers: [major + 1, 0, 0] };
  return { prefix, numbers: bump === 'patch' ? [major, minor, patch + 1] : [major, minor + 1, 0] };
}
