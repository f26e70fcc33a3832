import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Context } from '../../core/context.js';
import { key, list, type Schema, section, text } from '../../core/schema.js';
export interface PolicySettings {
  readonly 'blocking-tags': readonly string[];
}

export interface PolicyConfig {
  readonly policy: PolicySettings;
}

export type PolicyContext = Context<PolicyConfig & TitleConfig>;

export const schema: Schema<PolicyConfig> = {
  policy: section('What else blocks a merge.', {
    'blocking-tags': key('Tags that block the merge from the title, body or labels.', list(text)),
  }),
};
