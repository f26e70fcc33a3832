import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Context } from '../../core/context.js';
import { key, list, type SettingsOf, section, text } from '../../core/schema.js';
import type { FormConfig } from '../../markdown/parts.js';

export const schema = {
  body: section('What the body must hold.', {
    required: key('Sections that must be filled, by heading or by meaning.', list(text)),
    phrases: key('What body/phrase refuses, in place of the built-in list.', list(text)),
  }),
};

export type BodyConfig = SettingsOf<typeof schema>;
/** What the group reads of the other groups' settings. */
export type SharedConfig = FormConfig &
  TitleConfig & { readonly describe: { readonly template?: string } };
export type BodyContext = Context<BodyConfig & SharedConfig>;
