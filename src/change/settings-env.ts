// Git settings that are passed in numbered environment variables.

export type Setting = readonly [key: string, value: string];

export function settingsIn(env: NodeJS.ProcessEnv): Setting[] {
  return Array.from({ length: Number(env.GIT_CONFIG_COUNT) || 0 }, (_, at) => [
    env[`GIT_CONFIG_KEY_${at}`] ?? '',
    env[`GIT_CONFIG_VALUE_${at}`] ?? '',
  ]);
}

export function settingsEnv(settings: readonly Setting[]): NodeJS.ProcessEnv {
  const entries = settings.flatMap(([key, value], at) => [
    [`GIT_CONFIG_KEY_${at}`, key],
    [`GIT_CONFIG_VALUE_${at}`, value],
  ]);
  return settings.length > 0
    ? { GIT_CONFIG_COUNT: String(settings.length), ...Object.fromEntries(entries) }
    : {};
}
