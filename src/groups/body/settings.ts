import type { Context } from '../../core/context.js';
import { key, list, type SettingsOf, section, text } from '../../core/schema.js';
import type { FormConfig } from '../../markdown/parts.js';

export const schema = {
  body: section('What the body must hold.', {
    required: key('Sections that must be filled, by heading or by meaning.', list(text)),
  }),
};

export type BodyConfig = SettingsOf<typeof schema>;
export type BodyContext = Context<BodyConfig & FormConfig>;
