export type PolicySettings = Readonly<Record<never, never>>;

export const policyDefaults: PolicySettings = {};
