import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Context } from '../../core/context.js';
import { key, list, type SettingsOf, section, text } from '../../core/schema.js';

export const schema = {
  policy: section('What else blocks a merge.', {
    'blocking-tags': key('Tags that block the merge from the title, body or labels.', list(text)),
  }),
};

export type PolicyConfig = SettingsOf<typeof schema>;
export type PolicyContext = Context<PolicyConfig & TitleConfig>;
