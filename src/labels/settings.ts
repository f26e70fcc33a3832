export type LabelsSettings = Readonly<Record<never, never>>;

export const labelsDefaults: LabelsSettings = {};
