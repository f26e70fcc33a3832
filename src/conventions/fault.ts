import type { Violation } from '../core/finding.js';
import { type Grading, grade } from '../core/grade.js';
import type { RuleId } from '../core/rule.js';

/** A piece of a title or branch name. With no text, it is the place where something is missing. */
export interface Part {
  readonly text: string;
  /** An index into the whole. */
  readonly start: number;
}

/** What is wrong with one part of a title or branch name. */
export interface Fault extends Pick<Violation, 'message' | 'fix' | 'atMost'> {
  readonly rule: RuleId;
  readonly at: Part;
}

/** Longer than any title that GitHub accepts. Cutting it instead could show half a secret. */
const MAX_UNDERLINED = 300;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\p{Emoji_Presentation}]/u;
const NO_WIDTH = /[\p{Mn}\p{Cf}]/u;

export function endOf(part: Part): number {
  return part.start + part.text.length;
}

export function partOf(text: string, start: number, end = text.length): Part {
  return { text: text.slice(start, end), start };
}

/** The pieces of a part between a one-character separator. */
export function splitPart(part: Part, separator: string): Part[] {
  let next = part.start;
  return part.text.split(separator).map((text) => {
    const start = next;
    next += text.length + 1;
    return { text, start };
  });
}

export function trimPart({ text, start }: Part): Part {
  return { text: text.trim(), start: start + text.length - text.trimStart().length };
}

/** Whether the faults fail the check at these levels. */
export function hasError(faults: readonly Fault[], grading: Grading): boolean {
  return grade(faults, grading).some((finding) => finding.severity === 'error');
}

/** The columns that a text takes in a terminal. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (!NO_WIDTH.test(character)) width += WIDE.test(character) ? 2 : 1;
  }
  return width;
}

function underline(text: string, at: Part): string {
  const indent = ' '.repeat(widthOf(text.slice(0, at.start)));
  return `${text.replace(/\p{Cc}/gu, ' ')}\n${indent}${'^'.repeat(widthOf(at.text) || 1)}`;
}

export function toViolation(text: string, fault: Fault, suggestion?: string): Violation {
  const { at, ...rest } = fault;
  return {
    ...rest,
    ...(suggestion !== undefined && { suggestion }),
    column: [...text.slice(0, at.start)].length + 1,
    ...(text.length <= MAX_UNDERLINED && { detail: underline(text, at) }),
  };
}
