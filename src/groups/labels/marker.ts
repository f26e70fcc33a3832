import { type BodyEdit, hasLabel } from '../../core/plan.js';
import { LONGEST_BODY } from '../../markdown/parts.js';
import { commentsOf } from '../../markdown/spans.js';
import type { Range } from '../../markdown/structure.js';
import { stringsOf } from '../../support/formats.js';

// The marker is stored in users' pull requests for good. Version 1 is one line:
//   <!-- pr-ship:labels v1 ["bug","size/S"] -->
// It lists the labels that pr-ship added. The author can edit it, so it is a claim, not proof.

const MARKER = /^<!-- pr-ship:labels v(\d+) (.*) -->$/;
const VERSION = '1';

/** The last marker. One that a person quotes in code is not a comment, and so not a marker. */
function findMarker(body: string): (Range & { version: string; json: string }) | undefined {
  return commentsOf(body)
    .flatMap(({ start, end }) => {
      const [, version, json = ''] = MARKER.exec(body.slice(start, end)) ?? [];
      return version ? { start, end, version, json } : [];
    })
    .at(-1);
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
  const { version, json = '' } = findMarker(body) ?? {};
  try {
    return version === VERSION ? stringsOf(JSON.parse(json)) : [];
  } catch {
    return [];
  }
}

function withMarker(body: string, labels: readonly string[]): string {
  const old = findMarker(body);
  if (old && old.version !== VERSION) return body;
  const marker = labels.length > 0 ? markerOf(labels) : '';
  if (old) return body.slice(0, old.start) + marker + body.slice(old.end);
  if (!marker || !body) return body + marker;
  const newline = body.includes('\r\n') ? '\r\n' : '\n';
  // A code block or comment that is never closed would swallow a marker at the end.
  const atEnd = body + newline.repeat(body.endsWith('\n') ? 1 : 2) + marker;
  return findMarker(atEnd) ? atEnd : marker + newline + body;
}

/** Brings the marker up to date and changes no other byte. A full body goes without. */
export function recordLabels(added: readonly string[], dropped: readonly string[]): BodyEdit {
  return (body) => {
    const kept = recordedLabels(body).filter((label) => !hasLabel([...added, ...dropped], label));
    const edited = withMarker(body, [...kept, ...added].sort());
    return edited.length > LONGEST_BODY ? body : edited;
  };
}
