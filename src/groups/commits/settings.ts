import { names } from '../../conventions/schema.js';
import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Context } from '../../core/context.js';
import { key, type SettingsOf, section } from '../../core/schema.js';

export const schema = {
  commits: section('Commit messages.', {
    ignore: key('Subjects that no commit rule looks at. Whole subjects or /patterns/.', names),
  }),
};

export type CommitsConfig = SettingsOf<typeof schema>;
export type CommitsContext = Context<CommitsConfig & TitleConfig>;
