export interface BodySettings {
  /** Headings, or meanings such as `testing`. */
  readonly required: readonly string[];
}

export const bodyDefaults: BodySettings = { required: [] };
