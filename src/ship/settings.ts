export type ShipSettings = Readonly<Record<never, never>>;

export const shipDefaults: ShipSettings = {};
