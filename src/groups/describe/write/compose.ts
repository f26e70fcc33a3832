import { PART_NAMES, type Part, type PartName, type Parts } from '../../../markdown/parts.js';
import type { Page } from '../body/edit.js';
import { shorten } from '../body/shorten.js';
import { readPassages } from '../facts/commits/message.js';
import type { Facts } from '../facts/gather.js';
import type { DescribeContext } from '../settings.js';
import { type Drafts, drafterOf, type Extras as Found } from './drafts.js';
import { withoutMarkers, writePassages } from './quote.js';

export interface Extras extends Found {
  /** Ready Markdown that replaces the summary. */
  readonly summary?: string;
}

type Composer = (page: Page) => Parts;

/** The `source` of a part that a run was given. */
export const INPUT = 'input';
const LONGEST_WHY = 8000;
/** A given summary covers many changes, and no one commit speaks for them all. */
const BESIDE_A_SUMMARY: Drafts = { changes: '', why: '', screenshots: '', 'release-note': '' };

/** What this run was given, or else what an earlier run was given and wrote. */
function given(text: string | undefined, stored: Part | undefined): Part | undefined {
  if (text) return { text, source: INPUT };
  return stored?.source === INPUT ? stored : undefined;
}

/** The parts as they go into the body: given text in place of drafts, and all of it redacted. */
export function composerOf(context: DescribeContext, facts: Facts, extras: Extras): Composer {
  const { config, proposal, redactor } = context;
  const draftsFor = drafterOf(context, facts, extras);
  const typed = writePassages(readPassages(redactor.redact(proposal.why ?? '')));
  return (page) => {
    const why = given(shorten(typed, LONGEST_WHY), page.stored.why);
    const summary = given(extras.summary?.trim(), page.stored.summary);
    const drafts: Drafts = {
      ...draftsFor(page, new Set<PartName>(why && ['why'])),
      ...(summary && { ...BESIDE_A_SUMMARY, summary }),
      ...(why && { why }),
    };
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
