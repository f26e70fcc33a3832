export type TitleSettings = Readonly<Record<never, never>>;

export const titleDefaults: TitleSettings = {};
