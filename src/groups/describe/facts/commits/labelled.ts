// Some messages name their own parts: "Test plan: …", or the headings of a pull request's body.

import { meaningOf } from '../../../../markdown/template/meaning.js';
import { anyPhrase } from '../../../../markdown/template/phrases.js';

/** A message's lines, by the part that they belong to. */
export type Labelled = Readonly<Record<'what' | 'why' | 'testing', string>>;
type Place = keyof Labelled | 'nowhere';

const only = (phrases: string): RegExp => new RegExp(`^${anyPhrase(phrases)}$`, 'i');
/** Fewer than a template's headings may be, since any sentence can end in a colon. */
const LABELS: readonly (readonly [Place, RegExp])[] = [
  ['testing', only('test-plan, test(s), testing (done), tested, how to test, verification')],
  ['why', only('why, motivation, reason, rationale, problem, background, context, (root) cause')],
  [
    'what',
    only('what, what changed, summary, description, (key) changes, solution, fix, overview'),
  ],
];
const LABEL = /^(?:\*\*)?([A-Za-z][A-Za-z ]{1,15})(?::\*\*|\*\*:|:|\*\*$)(?: +(\S.*))?$/;
const HEADING = /^#{2,4} +(.+)/;
/** A paragraph that opens like this needs no label. */
const TESTED =
  /^(?:I(?: have|'ve)? )?(?:(?:manually|locally) )?(?:tested|verified) (?:\w+ly|against|by|in|it|on|that|the|this|using|via|with) /i;
const PLACES: Readonly<Record<string, Place>> = {
  why: 'why',
  testing: 'testing',
  none: 'nowhere',
  issues: 'nowhere',
  screenshots: 'nowhere',
};

interface Opening {
  readonly place: Place;
  /** What is left of the line. With any, the label holds for this paragraph alone. */
  readonly rest: string;
}

function openingOf(line: string, above: string): Opening | undefined {
  const heading = HEADING.exec(line)?.[1];
  if (heading)
    return { place: PLACES[meaningOf(heading, { sections: {} }) ?? ''] ?? 'what', rest: '' };
  // In the middle of a sentence, wrapping has put the word there.
  if (!/^$|[.!?]$/.test(above)) return undefined;
  if (TESTED.test(line)) return { place: 'testing', rest: line };
  const [, label = '', rest = ''] = LABEL.exec(line) ?? [];
  const place = LABELS.find(([, names]) => names.test(label))?.[0];
  return place && { place, rest };
}

export function byLabel(body: string): Labelled {
  const lines: Record<Place, string[]> = { what: [], why: [], testing: [], nowhere: [] };
  let [section, place]: [Place, Place] = ['what', 'what'];
  let [above, isFenced] = ['', false];
  for (const line of body.split(/\r?\n/)) {
    if (/^\s*```/.test(line)) isFenced = !isFenced;
    const opening = isFenced ? undefined : openingOf(line.trimEnd(), above);
    if (opening) {
      place = opening.place;
      if (opening.rest === '') section = place;
      lines[place].push('', opening.rest);
    } else {
      lines[place].push(line);
      if (line.trim() === '' && !isFenced && !above.endsWith(':')) place = section;
    }
    above = opening?.rest ?? line.trim();
  }
  const { what, why, testing } = lines;
  return { what: what.join('\n'), why: why.join('\n'), testing: testing.join('\n') };
}
