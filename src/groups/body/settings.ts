import type { Context } from '../../core/context.js';
import { key, list, type Schema, section, text } from '../../core/schema.js';
import type { FormConfig } from '../../markdown/parts.js';
export interface BodySettings {
  /** Headings, or meanings such as `testing`. */
  readonly required: readonly string[];
}

export interface BodyConfig {
  readonly body: BodySettings;
}

export type BodyContext = Context<BodyConfig & FormConfig>;

export const schema: Schema<BodyConfig> = {
  body: section('What the body must hold.', {
    required: key('Sections that must be filled, by heading or by meaning.', list(text)),
  }),
};
