import * as z from 'zod/mini';
import { namingKeys } from '../../conventions/schema.js';
import { TITLE_PRESETS, type TitleConfig } from '../../conventions/title/settings.js';
import { key, type Schema, section, text } from '../../core/schema.js';

export const schema: Schema<TitleConfig> = {
  title: section('Pull request titles.', {
    preset: key('The convention that titles follow.', z.enum(TITLE_PRESETS)),
    ...namingKeys,
    'subject-hint': key('What to tell an author whose subject does not match the pattern.', text),
    'max-length': key('The longest title that passes.', z.int().check(z.gte(20))),
    'allow-revert': key('Whether the revert button\'s title, Revert "…", passes.', z.boolean()),
    fix: key('Whether to repair punctuation, spacing and case in the title.', z.boolean()),
  }),
};
