import type { Change } from '../../change/change.js';
import { UserError } from '../../support/errors.js';
import { UNFINISHED } from './draft.js';
import { isType, readHeader } from './header.js';
import type { TitleConfig } from './settings.js';
import { styleOf } from './style.js';

const FEWEST_USES = 3;

/**
 * The config with the repository's own types, such as `i18n`, if `titles` use any. Before a scope,
 * in a history that is mostly conventional, a word is a type and no slip. A list in the config rules.
 */
export async function withHabits<Config extends TitleConfig>(
  config: Config,
  titles: readonly string[],
  change: Change,
): Promise<Config> {
  if (config.title.preset !== 'conventional' || config.title.types.length > 0) return config;
  const style = styleOf(config.title);
  const titled = titles.map((title) => readHeader(title, style));
  const strange = titled
    .flatMap(({ type }) => type?.text ?? [])
    .filter((word) => /^[a-z][a-z\d]*$/.test(word) && !isType(word, style))
    .filter((word) => !UNFINISHED.test(word));
  if (strange.length === 0) return config;
  const precedents = await change.precedents().catch((error: unknown) => {
    // Without them, the title is judged by the standard types.
    if (error instanceof UserError) return [];
    throw error;
  });
  const headers = precedents.map((subject) => readHeader(subject, style));
  // Alone before a colon, the word may as well name a part of the project.
  const scoped = [...titled, ...headers].filter(({ scopes }) => scopes.length > 0);
  const own = [...new Set(strange)].filter(
    (word) =>
      headers.filter(({ type }) => type?.text === word).length >= FEWEST_USES &&
      scoped.some(({ type }) => type?.text === word),
  );
  const typed = headers.filter(
    ({ type }) => type && (own.includes(type.text) || isType(type.text, style)),
  );
  if (own.length === 0 || typed.length * 2 < headers.length) return config;
  return { ...config, title: { ...config.title, types: [...style.types, ...own] } };
}
