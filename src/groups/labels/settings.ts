import * as z from 'zod/mini';
import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Context } from '../../core/context.js';
import { REFERENCE, REFERENCE_FORM } from '../../core/reference.js';
import { key, labelName, list, type SettingsOf, section, text } from '../../core/schema.js';
import { LABEL_SOURCES } from './wanted.js';

// Unquoted, YAML reads 123456 as a number and #123456 as a comment.
const notColor = 'is not valid: a colour is six hex digits in quotes, such as "d73a4a".';
const color = z.string(notColor).check(z.regex(/^#?[\da-fA-F]{6}$/, notColor));

export const schema = {
  labels: section('Which labels are applied.', {
    from: key('What labels are drawn from.', list(z.enum(LABEL_SOURCES))),
    labeler: key(
      "The config for actions/labeler: a path in this repository, owner/repo for that one's .github/labeler.yml, or owner/repo:path.",
      text.check(
        z.refine(
          (value) => !/:|^[^/]+\/[^/]+@/.test(value) || REFERENCE.test(value),
          `if it is not a path, ${REFERENCE_FORM}`,
        ),
      ),
    ),
    map: key('The label for a type, a scope or "breaking".', z.record(text, labelName)),
    sizes: key(
      'Size labels, each with the number of changed lines at which it starts.',
      z.record(labelName, z.int().check(z.minimum(0))),
    ),
    ignore: key('Labels that are never added or removed.', list(text)),
    create: key('Create labels that the repository lacks.', z.boolean()),
    colors: key('Colours of created labels, by name.', z.record(labelName, color)),
  }),
};

export type LabelsConfig = SettingsOf<typeof schema, 'labeler'>;
export type LabelsSettings = LabelsConfig['labels'];
export type LabelsContext = Context<LabelsConfig & TitleConfig>;
