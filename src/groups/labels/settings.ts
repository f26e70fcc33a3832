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

export interface LabelsSettings {
  /** What labels are drawn from. */
  readonly from: readonly LabelSource[];
  /** The label for a type, a scope or `breaking`, in place of the one that would be matched. */
  readonly map: Readonly<Record<string, string>>;
  /** Size labels with the number of changed lines at which each starts. */
  readonly sizes: Readonly<Record<string, number>>;
  /** Labels that are never added or removed. */
  readonly ignore: readonly string[];
  readonly create: boolean;
  /** Colours of created labels, by name. */
  readonly colors: Readonly<Record<string, string>>;
}

export const labelsDefaults: LabelsSettings = {
  from: LABEL_SOURCES,
  map: {},
  sizes: {},
  ignore: [],
  create: false,
  colors: {},
};
