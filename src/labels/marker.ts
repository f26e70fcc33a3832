import type { BodyEdit } from '../gate/plan.js';
import { stringsOf } from '../support/formats.js';
import { hasLabel } from './name.js';

// The marker is stored in users' pull requests for good. Version 1 is one line:
//   <!-- pr-ship:labels v1 ["bug","size/S"] -->
// It lists the labels that pr-ship added. The author can edit it, so it is a claim, not proof.

const MARKER = /^<!-- pr-ship:labels v(\d+) (.*) -->[ \t]*$/gm;
const FENCE = /^ {0,3}(?:```|~~~)/gm;
const VERSION = '1';
const MAX_BODY = 65_536;

/** The last marker, unless a person is quoting it in a code block. */
function findMarker(body: string): RegExpExecArray | undefined {
  const marker = [...body.matchAll(MARKER)].at(-1);
  if (!marker) return undefined;
  const fences = (text: string): number => text.match(FENCE)?.length ?? 0;
  const isQuoted = fences(body.slice(0, marker.index)) % 2 === 1 && fences(body) % 2 === 0;
  return isQuoted ? undefined : marker;
}

function markerOf(labels: readonly string[]): string {
  // A name must not be able to end the comment.
  const json = JSON.stringify(labels).replace(
    /[<>\u2028\u2029]|-(?=-)/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `<!-- pr-ship:labels v${VERSION} ${json} -->`;
}

/** The labels that the body says pr-ship added. A damaged or newer marker says none. */
export function recordedLabels(body: string): string[] {
  const [, version, json = ''] = findMarker(body) ?? [];
  try {
    return version === VERSION ? stringsOf(JSON.parse(json)) : [];
  } catch {
    return [];
  }
}

function withMarker(body: string, labels: readonly string[]): string {
  const old = findMarker(body);
  if (old && old[1] !== VERSION) return body;
  const marker = labels.length > 0 ? markerOf(labels) : '';
  if (old) return body.slice(0, old.index) + marker + body.slice(old.index + old[0].length);
  if (!marker || !body) return body + marker;
  const newline = body.includes('\r\n') ? '\r\n' : '\n';
  return body + newline.repeat(body.endsWith('\n') ? 1 : 2) + marker;
}

/** Brings the marker up to date and changes no other byte. A full body goes without. */
export function recordLabels(added: readonly string[], dropped: readonly string[]): BodyEdit {
  return (body) => {
    const kept = recordedLabels(body).filter((label) => !hasLabel([...added, ...dropped], label));
    const edited = withMarker(body, [...kept, ...added].sort());
    return edited.length > MAX_BODY ? body : edited;
  };
}
