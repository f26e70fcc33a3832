import { type Grading, isOn } from '../../core/grade.js';
import { isSafeToRecase, recase } from './casing.js';
import { draftOfHeader, oneLine, UNFINISHED, withoutFullStop } from './draft.js';
import { intendedType, readHeader } from './header.js';
import { inspectTitle } from './inspect.js';
import type { TitleConfig } from './settings.js';
import { render, styleOf } from './style.js';

const MECHANICAL = /^title\/(?:format|type|scope|full-stop|case|strict-case)$/;

/**
 * Mends what needs no judgement: punctuation and spacing, the case or name of a type, an empty
 * scope, a full stop, the case of an opening verb. It never picks a type or changes a word.
 */
export function repairTitle(title: string, config: TitleConfig & Grading): string {
  const style = styleOf(config.title);
  const broken = new Set(
    inspectTitle(title, style)
      .map((fault) => fault.rule)
      .filter((rule) => MECHANICAL.test(rule) && isOn(rule, config)),
  );
  const mendSubject = (text: string): string => {
    const subject = broken.has('title/full-stop') ? withoutFullStop(text) : text;
    const miscased = broken.has('title/case') || broken.has('title/strict-case');
    return miscased && isSafeToRecase(subject) ? recase(subject, style) : subject;
  };
  if (broken.size === 0) return title;
  if (style.notation === 'none') return mendSubject(oneLine(title)) || title;

  const header = readHeader(title, style);
  const draft = draftOfHeader(header, style);
  const type =
    draft.type && broken.has('title/type') ? intendedType(draft.type, style) : draft.type;
  const subject = mendSubject(draft.subject);
  if (!type || !subject || header.lead.some(({ text }) => UNFINISHED.test(text))) return title;
  return render({ ...draft, type, subject }, style.notation);
}
