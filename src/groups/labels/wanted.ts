/** What labels can be drawn from. */
export const LABEL_SOURCES = [
  'type',
  'breaking',
  'scope',
  'paths',
  'branch',
  'size',
  'labeler',
] as const;
export type LabelSource = (typeof LABEL_SOURCES)[number];

/** One thing that the labels of a pull request should say. */
export interface WantedLabel {
  /** The repository's labels that say it, best first. One of them is enough. */
  readonly labels: readonly string[];
  /** Labels that say otherwise, such as the other sizes. Someone else's stands in for ours. */
  readonly rivals?: readonly string[];
  /** The label to create, where that is allowed, if the repository has none. */
  readonly blueprint?: { readonly name: string; readonly color?: string };
  /** Where the label is named, if it was not merely matched. */
  readonly namedIn?: string;
}
