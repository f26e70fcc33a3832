export type SecretsSettings = Readonly<Record<never, never>>;

export const secretsDefaults: SecretsSettings = {};
