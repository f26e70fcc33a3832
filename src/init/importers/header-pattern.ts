// A `headerPattern` is a parser of its own. What it demands is found out by giving it titles.

import { PRESETS } from '../../conventions/title/settings.js';
import { type Draft, render } from '../../conventions/title/style.js';
import { STANDARD_TYPES } from '../../conventions/types.js';
import { userPattern } from '../../support/pattern.js';
import { piecesOf } from '../../support/text.js';
import { capitalise } from '../../support/words.js';
import type { Translation } from './imported.js';

const NO_PRESET =
  'No title.preset has this shape. Under the plain preset, title.subject-pattern can demand it.';

const SHAPES = [
  { preset: 'conventional', spell: (type: string) => type.toLowerCase() },
  { preset: 'capitalized', spell: capitalise },
  { preset: 'upper', spell: (type: string) => type.toUpperCase() },
  { preset: 'bracket', spell: capitalise },
] as const;

interface Lead {
  readonly text?: string;
  readonly pattern?: string;
}

/** No ticket, and each way of opening a title with one: of the project that the pattern names, or of any. */
function leadsFor(source: string): Lead[] {
  const project = /(?<![\w-])[A-Z]{2,10}(?=\\?-)/.exec(source)?.[0];
  const [key, shape] = [`${project ?? 'ABC'}-12`, `${project ?? '[A-Z]+'}-\\d+`];
  return [
    {},
    { text: `[${key}]`, pattern: `^\\[${shape}\\]` },
    { text: `${key}:`, pattern: `^${shape}:` },
    { text: key, pattern: `^${shape}` },
  ];
}

function translate(
  source: string,
  groups: readonly string[],
  listed: readonly string[],
): Translation {
  const parser = userPattern(source, 'headerPattern');
  // The action compares a type with its list exactly, and a preset may spell it otherwise.
  const allowed = listed.length > 0 ? listed : STANDARD_TYPES;
  for (const lead of leadsFor(source)) {
    for (const { preset, spell } of SHAPES) {
      const reads = (type: string, scopes: Draft['scopes']): boolean =>
        ['add export', 'Add export'].some((subject) => {
          const draft = { lead: lead.text, type, scopes, breaking: false, subject };
          const match = parser.exec(render(draft, PRESETS[preset].notation));
          const part = (name: string): string | undefined => match?.[groups.indexOf(name) + 1];
          return part('type') === type && part('subject') === subject;
        });
      const takes = (type: string): boolean => reads(type, []) || reads(type, ['api']);
      const types = allowed.filter((type) => spell(type) === type && takes(type));
      const [first] = types;
      if (first === undefined) continue;
      return {
        'title.preset': preset,
        ...(listed.length === 0 && types.length < allowed.length && { 'title.types': types }),
        ...(!reads(first, []) && { 'title.require-scope': true }),
        ...(lead.pattern && { 'title.ticket-pattern': lead.pattern }),
      };
    }
  }
  return NO_PRESET;
}

/** `correspondence` names the pattern's groups, in their order. `types` are those that the step lists. */
export function translateHeaderPattern(
  source: string,
  correspondence: string | undefined,
  types: readonly string[],
): Translation {
  const groups = piecesOf(correspondence || 'type, scope, subject', ',');
  try {
    return translate(source, groups, types);
  } catch {
    return 'It is not a pattern that can be run.';
  }
}
