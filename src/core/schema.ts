import * as z from 'zod/mini';
import { messageOf } from '../support/errors.js';

/** Validates some sections of the config. A file gives some keys, and the defaults give the rest. */
export type Schema<Sections> = {
  readonly [Name in keyof Sections]: z.ZodMiniType<Partial<Sections[Name]> | undefined>;
};

type Filled<Keys, Unset> = Readonly<Required<Omit<Keys, Unset & keyof Keys>> & Keys>;

/** The settings that a schema stands for. Each key has a default, apart from the `Unset` ones. */
export type SettingsOf<Sections, Unset extends string = never> = {
  readonly [Name in keyof Sections]: Filled<NonNullable<z.output<Sections[Name]>>, Unset>;
};

/** An optional key, with the text that editors show for it through the JSON Schema. */
export function key<T extends z.ZodMiniType>(description: string, value: T): z.ZodMiniOptional<T> {
  const field = z.optional(value);
  z.globalRegistry.add(field, { description });
  return field;
}

/** A section that refuses unknown keys. */
export function section<Keys extends z.core.$ZodLooseShape>(
  description: string,
  keys: Keys,
): z.ZodMiniOptional<z.ZodMiniObject<Keys, z.core.$strict>> {
  return key(description, z.strictObject(keys));
}

export const text = z.string().check(z.minLength(1));

export const labelName = text.check(
  z.maxLength(50, 'GitHub allows 50 characters in the name of a label'),
);

/** A list, or a single value standing for a list of one. */
export function list<T>(item: z.ZodMiniType<T>): z.ZodMiniType<readonly T[]> {
  return z.pipe(
    z.union([z.array(item), item]),
    z.transform((value): T[] => (Array.isArray(value) ? value : [value])),
  );
}

/** A JavaScript regular expression, kept as text. Run it through `userPattern`. */
export const pattern = text.check(
  z.superRefine((source: string, context) => {
    try {
      new RegExp(source);
    } catch (error) {
      context.addIssue({ code: 'custom', input: source, message: messageOf(error) });
    }
  }),
);
