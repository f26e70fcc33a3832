import * as z from 'zod/mini';
import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Context } from '../../core/context.js';
import { key, list, type SettingsOf, section, text } from '../../core/schema.js';
import { PART_NAMES } from '../../markdown/parts.js';
import type { RequiredSections } from '../../markdown/sections.js';

const webAddress = z
  .string()
  .check(z.regex(/^https?:\/\/[^\s<>()]+$/, 'expected a web address that starts with https://'));

function isEndpoint(address: string): boolean {
  if (!/^https?:\/\/\S+$/.test(address) || !URL.canParse(address)) return false;
  const { username, password } = new URL(address);
  return username === '' && password === '';
}

/** A refinement's message does not quote the value, which may hold a login. */
const model = z.strictObject({
  url: z
    .string()
    .check(
      z.refine(
        isEndpoint,
        'expected a web address with no login, such as https://llm.example.com/v1',
      ),
    ),
  name: text,
});

export const schema = {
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
    'update-comments': key('Once a review exists, comment on what changed since.', z.boolean()),
    model: key('An OpenAI-compatible endpoint and a model of it, to write the summary.', model),
    'tracker-url': key('Links ticket keys. {key} stands for the key.', webAddress),
  }),
};

export type DescribeConfig = SettingsOf<typeof schema, 'template' | 'model' | 'tracker-url'>;
export type DescribeSettings = DescribeConfig['describe'];
/** What the group reads of the other groups' settings. */
export type SharedConfig = TitleConfig & RequiredSections;
export type DescribeContext = Context<DescribeConfig & SharedConfig>;
