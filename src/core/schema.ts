import * as z from 'zod/mini';
import { globFault, patternFault } from '../support/pattern-faults.js';
import { piecesOf } from '../support/text.js';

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
  z.maxLength(50, 'is too long: GitHub allows 50 characters in the name of a label.'),
);

/** A list, or a single value standing for a list of one. */
export function list<T>(item: z.ZodMiniType<T>): z.ZodMiniType<readonly T[]> {
  return z.pipe(
    z.union([z.array(item), item]),
    z.transform((value): T[] => (Array.isArray(value) ? value : [value])),
  );
}

/** Refuses a value for which `faultOf` gives a reason. */
function unlessFaulty<T>(faultOf: (value: T) => string | undefined): z.core.$ZodCheck<T> {
  return z.superRefine((input: T, context) => {
    const message = faultOf(input);
    if (message) context.addIssue({ code: 'custom', input, message });
  });
}

/**
 * A JavaScript regular expression, kept as text. Run it through `userPattern`. The line break that
 * ends a YAML block is no part of it.
 */
export const pattern = z.string().check(
  z.overwrite((source) => source.replace(/\n$/, '')),
  z.minLength(1),
  unlessFaulty(patternFault),
);

/** A list whose entries may each hold several items, as a YAML block does. Each item is checked. */
export function splitList(
  split: (entry: string) => string[],
  faultOf: (item: string) => string | undefined,
): z.ZodMiniType<readonly string[]> {
  const entry = text.check(
    unlessFaulty((whole: string) => split(whole).map(faultOf).find(Boolean)),
  );
  return z.pipe(
    list(entry),
    z.transform((entries): readonly string[] => entries.flatMap(split)),
  );
}

export const globs = splitList((entry) => piecesOf(entry, '\n'), globFault);
