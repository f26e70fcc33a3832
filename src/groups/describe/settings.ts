import * as z from 'zod/mini';
import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Context } from '../../core/context.js';
import { key, list, type Schema, section, text } from '../../core/schema.js';
import type { FormSettings } from '../../markdown/parts.js';
import { PART_NAMES, type PartName } from '../../markdown/parts.js';

export interface DescribeSettings extends FormSettings {
  /** A path, or the name of a file in the template folder. */
  readonly template?: string;
  readonly omit: readonly PartName[];
  readonly commits: boolean;
  readonly diagram: boolean;
  readonly 'suggest-issues': boolean;
  /** Holds `{key}`, or is followed by the key. */
  readonly 'tracker-url'?: string;
}

export interface DescribeConfig {
  readonly describe: DescribeSettings;
}

export type DescribeContext = Context<DescribeConfig & TitleConfig>;

const webAddress = z
  .string()
  .check(z.regex(/^https?:\/\/[^\s<>()]+$/, 'expected a web address that starts with https://'));

export const schema: Schema<DescribeConfig> = {
  describe: section('How the body is filled.', {
    template: key('The template to fill: a path, or a file name in the template folder.', text),
    sections: key(
      'Maps a heading to the part that belongs under it, or to none.',
      z.record(z.string(), z.enum([...PART_NAMES, 'none'])),
    ),
    omit: key('Parts that are never written.', list(z.enum(PART_NAMES))),
    commits: key('List the commits, with links, when there are several.', z.boolean()),
    diagram: key('Draw the imports among the changed files.', z.boolean()),
    'suggest-issues': key('Name an open issue that resembles the change.', z.boolean()),
    'tracker-url': key('Links ticket keys. {key} stands for the key.', webAddress),
  }),
};
