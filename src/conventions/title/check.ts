import type { Violation } from '../../core/finding.js';
import type { Grading } from '../../core/grade.js';
import { isOn } from '../../core/grade.js';
import { toViolation } from '../fault.js';
import { inspectTitle } from './inspect.js';
import type { TitleConfig } from './settings.js';
import { styleOf } from './style.js';
import { suggestTitle } from './suggest.js';

export function checkTitle(title: string, config: TitleConfig & Grading): Violation[] {
  const style = styleOf(config.title);
  const faults = inspectTitle(title, style).filter(({ rule }) => isOn(rule, config));
  if (faults.length === 0) return [];
  const suggestion = suggestTitle(title, style, config);
  return faults.map((fault) => {
    const mends = !suggestion?.faults.some(({ rule }) => rule === fault.rule);
    return toViolation(title, fault, mends ? suggestion?.title : undefined);
  });
}
