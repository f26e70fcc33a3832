import type { PartName } from '../../markdown/parts.js';

export interface DescribeSettings {
  /** A path, or the name of a file in the template folder. */
  readonly template?: string;
  /** What a heading asks for, where pr-ship guesses wrong or not at all. */
  readonly sections: Readonly<Record<string, PartName | 'none'>>;
  readonly omit: readonly PartName[];
  readonly commits: boolean;
  readonly diagram: boolean;
  readonly 'suggest-issues': boolean;
  /** Holds `{key}`, or is followed by the key. */
  readonly 'tracker-url'?: string;
}

export const describeDefaults: DescribeSettings = {
  sections: {},
  omit: [],
  commits: false,
  diagram: false,
  'suggest-issues': false,
};
