// A body that is supplied whole takes the place of the template and of all that pr-ship wrote. From
// then on it is treated as a freely written one: only the facts that it lacks are added below it.

import { type Markers, readMarkers, writeLedger } from '../../../markdown/markers.js';
import { withOwnHeading } from '../../../markdown/ownership.js';
import { replaceRanges } from '../../../markdown/spans.js';
import { piecesOf } from '../../../support/text.js';
import { type Backdrop, WHOLE_BODY } from '../body/form.js';
import { applySplices } from '../body/splice.js';
import { enclosed, replacement } from './enclose.js';
import type { Edited, Remark } from './offer.js';

const CUT = '\0';

/** Whether each line that pr-ship did not put there is a template's, with no box ticked. */
function isUntouched(body: string, markers: Markers, { templates }: Backdrop): boolean {
  const { regions, supplied, all } = markers;
  const isIntact = ({ start }: { start: number }): boolean =>
    [...regions, ...supplied].some((text) => text.start === start && text.intact);
  if (![...regions, ...supplied].every(isIntact)) return false;
  const ours = [...regions.map((region) => withOwnHeading(body, region)), ...supplied, ...all];
  const rest = replaceRanges(
    body,
    ours.toSorted((a, b) => a.start - b.start),
    () => CUT,
  );
  const text = templates.join('\n');
  // pr-ship turns an answered prompt into a comment.
  const known = new Set([...piecesOf(text, '\n'), '<!--', '-->']);
  // Of a line that had a placeholder, only pieces are left.
  const isRemnant = (line: string): boolean =>
    (line.includes(CUT) || /^<!--|-->$/.test(line)) &&
    piecesOf(line, /\0|(?<=-->)/).every((piece) => text.includes(piece));
  return piecesOf(rest, '\n').every((line) => known.has(line) || isRemnant(line));
}

function replaced(body: string, text: string, { regions, all }: Markers): string {
  // The marker of the issues remembers those that an earlier run was given.
  const issues = regions
    .filter(({ part, intact, attributes }) => part === 'issues' && intact && attributes.source)
    .slice(0, 1);
  const others = all
    .map(({ start, end }) => body.slice(start, end))
    .filter((marker) => !/^<!-- pr-ship:(?:begin|end|describe) /.test(marker));
  const seen = [WHOLE_BODY, ...issues.map(({ part }) => part)];
  return [
    enclosed(WHOLE_BODY, text),
    writeLedger({ layout: 'authored', seen }),
    ...issues.map(({ start, end }) => body.slice(start, end).replaceAll('\r\n', '\n')),
    ...others,
  ].join('\n\n');
}

export function withSuppliedBody(
  body: string,
  text: string | undefined,
  backdrop: Backdrop,
): Edited {
  const written = (next: string): Edited => ({ body: next, remarks: [] });
  const refused = (kind: Remark['kind']): Edited => ({ body, remarks: [{ kind }] });
  if (text === undefined) return written(body);
  const markers = readMarkers(body);
  const old = markers.supplied.find(({ name }) => name === WHOLE_BODY);
  if (old)
    return old.intact ? written(applySplices(body, replacement(old, text))) : refused('edited');
  if (markers.ledger?.seen.includes(WHOLE_BODY)) return refused('removed');
  return isUntouched(body, markers, backdrop)
    ? written(replaced(body, text, markers))
    : refused('answered');
}
