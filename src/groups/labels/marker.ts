import { type BodyEdit, hasLabel } from '../../core/plan.js';
import { HiddenList } from './hidden-list.js';

// The marker is stored in users' pull requests for good. Version 1 is one line:
//   <!-- pr-ship:labels v1 ["bug","size/S"] -->
// It lists the labels that pr-ship added. The author can edit it, so it is a claim, not proof.

const MARKER = new HiddenList('labels');

/** The labels that the body says pr-ship added. */
export function recordedLabels(body: string): string[] {
  return MARKER.read(body);
}

/** Brings the marker up to date and changes no other byte. A full body goes without. */
export function recordLabels(added: readonly string[], dropped: readonly string[]): BodyEdit {
  return (body) => {
    const kept = recordedLabels(body).filter((label) => !hasLabel([...added, ...dropped], label));
    return MARKER.write(body, [...kept, ...added].sort());
  };
}
