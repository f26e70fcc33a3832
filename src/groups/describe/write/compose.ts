import { PART_NAMES, type Part, type PartName, type Parts } from '../../../markdown/parts.js';
import type { Page } from '../body/edit.js';
import type { Facts } from '../facts/gather.js';
import type { DescribeContext } from '../settings.js';
import { type Drafts, drafterOf, type Extras as Found } from './drafts.js';
import { withoutMarkers } from './quote.js';

/** Gives the summary to write, from pr-ship's draft and the one that the body holds. */
export type Rewording = (plain: Drafts['summary'], stored: Part | undefined) => Drafts['summary'];

export interface Extras extends Found {
  /** Release notes, as ready Markdown that replaces the summary. */
  readonly summary?: string;
  /** Puts a model's summary in place of the draft. */
  readonly reword?: Rewording;
}

type Composer = (page: Page) => Parts;

/** The `source` of release notes, and of a reason that the first release was given. */
const INPUT = 'input';
/** Release notes cover many changes, and no one commit speaks for them all. */
const BESIDE_A_SUMMARY: Drafts = { changes: '', why: '', screenshots: '', 'release-note': '' };

/** What this run was given, or else what an earlier run was given and wrote. */
function given(text: string | undefined, stored: Part | undefined): Part | undefined {
  if (text) return { text, source: INPUT };
  return stored?.source === INPUT ? stored : undefined;
}

/** pr-ship's own parts, redacted. Supplied text does not pass through here, and outranks them. */
export function composerOf(context: DescribeContext, facts: Facts, extras: Extras): Composer {
  const { config, redactor } = context;
  const draftsFor = drafterOf(context, facts, extras);
  return (page) => {
    const why = given(undefined, page.stored.why);
    const summary = given(extras.summary?.trim(), page.stored.summary);
    const drafts: Drafts = {
      ...draftsFor(page, new Set<PartName>([...page.supplied, ...(why ? ['why' as const] : [])])),
      ...(summary && { ...BESIDE_A_SUMMARY, summary }),
      ...(why && { why: { ...why, uncut: true } }),
    };
    if (extras.reword && !summary)
      drafts.summary = extras.reword(drafts.summary, page.stored.summary);
    const parts: Parts = {};
    for (const name of PART_NAMES) {
      const draft = drafts[name];
      if (!draft || config.describe.omit.includes(name)) continue;
      const part = typeof draft === 'string' ? { text: draft } : draft;
      parts[name] = { ...part, text: withoutMarkers(redactor.redact(part.text)) };
    }
    return parts;
  };
}
