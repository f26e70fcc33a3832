import { listOf } from '../../support/words.js';
import { endOf, type Fault, type Part, splitPart, trimPart } from '../fault.js';
import { isListed } from '../name-lists.js';
import { sameType } from '../types.js';
import { afterLead, type Header, leadingTicket, withoutStrayBrackets } from './header.js';
import { allowsType, render, type Style } from './style.js';

// The part of a title before its subject: punctuation, type and scope.

function patternOf(style: Style): string {
  const scopes = style.settings['require-scope'] ? ['scope'] : [];
  return render({ type: 'type', scopes, breaking: false, subject: 'subject' }, style.notation);
}

function typesOf(style: Style): string {
  // `CI` and `Ci` are one choice.
  const types = style.types.filter((type) => type !== 'Ci' || !style.types.includes('CI'));
  return listOf(types, 20, 'or');
}

function leadFault(title: string, header: Header, style: Style): Fault | undefined {
  const rule = 'title/format';
  const first = header.lead[leadingTicket(header, style) ? 1 : 0];
  if (first && !/[\p{L}\p{N}]/u.test(first.text.replace(/:[\w+-]+:/g, ''))) {
    const emoji = /^\p{Cf}+$/u.test(first.text) ? 'an invisible character' : 'an emoji';
    const fix = 'Remove it, or list the type with its emoji in title.types.';
    return { rule, message: `The title has ${emoji} before its type.`, fix, at: first };
  }
  if (first) {
    const fix = `Start with the type, as in "${patternOf(style)}". Move the rest to the end.`;
    return { rule, message: `The title has "${first.text}" before its type.`, fix, at: first };
  }
  const space = /^\s+/.exec(title)?.[0];
  if (!space) return undefined;
  const at = { text: space, start: 0 };
  return { rule, message: 'The title starts with white space.', fix: 'Remove it.', at };
}

/** What a wrong prefix looks like, and what to call it. The first that fits is told. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/^\[/, 'The type is in square brackets.'],
  [/[：（）]/, 'The punctuation is full-width.'],
  [/^[^:]*$/, 'The colon after the type is missing.'],
  [/![^:]|:!/, 'One "!" belongs just before the colon.'],
  [/\s[:(!]/, 'There is a space before the scope or the colon.'],
  [/::/, 'The colon is doubled.'],
];

function describeSlip(written: string, expected: string, { notation }: Style): string {
  if (written.trimEnd() === expected.trimEnd()) {
    return `The ${notation === 'bracket' ? 'last bracket' : 'colon'} needs exactly one space after it.`;
  }
  if (notation === 'bracket') return 'The type and scope are not written as [Type][Scope].';
  const slip = SLIPS.find(([sign]) => sign.test(written));
  return slip?.[1] ?? 'The scope is not in one pair of round brackets.';
}

/** Compares what stands before the subject with how the preset would write the same parts. */
function punctuationFault(title: string, header: Header, style: Style): Fault | undefined {
  const { type, scopes, breaking, subject } = header;
  const { start } = afterLead(title, header);
  const names = scopes.map(({ text }) => withoutStrayBrackets(text));
  const draft = { type: type?.text, scopes: names, breaking, subject: '' };
  const expected = render(draft, style.notation);
  const written = title.slice(start, subject.start);
  // A missing subject is reported on its own.
  if (subject.text ? written === expected : written.trimEnd() === expected.trimEnd()) {
    return undefined;
  }
  let same = 0;
  while (same < written.length && written[same] === expected[same]) same++;
  const wrong = written.slice(same);
  return {
    rule: 'title/format',
    message: describeSlip(written, expected, style),
    fix: `Write "${expected}" and then the subject.`,
    at: { text: wrong.trimEnd() || wrong, start: start + same },
  };
}

export function formatFaults(title: string, header: Header, style: Style): Fault[] {
  if (!header.type) return [];
  const faults = [leadFault(title, header, style), punctuationFault(title, header, style)];
  return faults.filter((fault) => fault !== undefined);
}

export function typeFaults({ type }: Header, style: Style): Fault[] {
  const rule = 'title/type';
  if (!type) {
    const fix = `Write it as "${patternOf(style)}", where the type is ${typesOf(style)}.`;
    const message = 'The title does not start with a type.';
    return [{ rule, message, fix, at: { text: '', start: 0 } }];
  }
  if (allowsType(type.text, style)) return [];
  const same = sameType(type.text, style.types);
  const fix = same ? `Write it as "${same}".` : `Use ${typesOf(style)}.`;
  return [{ rule, message: `"${type.text}" is not an allowed type.`, fix, at: type }];
}

/** `api, cli` names two scopes. To commitlint so does `api/cli`, unless that is listed as it is. */
function namesIn(scope: Part, style: Style): Part[] {
  const { scopes: allowed, preset } = style.settings;
  if (isListed(scope.text, allowed, 'title.scopes')) return [scope];
  const text = preset === 'commitlint' ? scope.text.replace(/[/\\]/g, ',') : scope.text;
  return splitPart({ ...scope, text }, ',').map(trimPart);
}

export function scopeFaults({ type, scopes }: Header, style: Style): Fault[] {
  if (!type) return [];
  const names = scopes.flatMap((scope) => namesIn(scope, style));
  const empty = names.find((name) => name.text === '');
  if (empty && style.settings.preset !== 'commitlint') {
    const or = style.settings['require-scope'] ? '' : ', or remove the brackets';
    const fix = `Name the part of the project that changes${or}.`;
    return [{ rule: 'title/scope', message: 'The scope is empty.', fix, at: empty }];
  }
  return style.scopes.faults(names, endOf(type) + (style.notation === 'bracket' ? 1 : 0));
}
