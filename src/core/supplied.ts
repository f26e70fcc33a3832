/** Markdown that a run was given for the description. Blank texts have been left out. */
export interface Supplied {
  /** Each with its key: a part's name or a heading, as it was typed. */
  readonly parts: readonly (readonly [key: string, text: string])[];
  /** The whole description. */
  readonly body?: string;
}

/** All of it that could be published. A key can become a heading. */
export function textsOf(supplied: Supplied | undefined): string[] {
  return [supplied?.body ?? [], supplied?.parts.flat() ?? []].flat();
}
