export type BodySettings = Readonly<Record<never, never>>;

export const bodyDefaults: BodySettings = {};
