export type CommitsSettings = Readonly<Record<never, never>>;

export const commitsDefaults: CommitsSettings = {};
