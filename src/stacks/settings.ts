export type StacksSettings = Readonly<Record<never, never>>;

export const stacksDefaults: StacksSettings = {};
