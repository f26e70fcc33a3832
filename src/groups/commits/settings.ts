import { names } from '../../conventions/schema.js';
import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Context } from '../../core/context.js';
import { key, type Schema, section } from '../../core/schema.js';
export interface CommitsSettings {
  /** Subjects that no commit rule looks at. */
  readonly ignore: readonly string[];
}

export interface CommitsConfig {
  readonly commits: CommitsSettings;
}

export type CommitsContext = Context<CommitsConfig & TitleConfig>;

export const schema: Schema<CommitsConfig> = {
  commits: section('Commit messages.', {
    ignore: key('Subjects that no commit rule looks at. Whole subjects or /patterns/.', names),
  }),
};
