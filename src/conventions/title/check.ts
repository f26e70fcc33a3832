import type { Config } from '../../config/config.js';
import type { Violation } from '../../core/finding.js';
import { isOn } from '../../core/grade.js';
import { toViolation } from '../fault.js';
import { inspectTitle } from './inspect.js';
import { styleOf } from './style.js';
import { suggestTitle } from './suggest.js';

export function checkTitle(title: string, config: Config): Violation[] {
  const style = styleOf(config.title);
  const faults = inspectTitle(title, style).filter(({ rule }) => isOn(rule, config.rules));
  if (faults.length === 0) return [];
  const suggestion = suggestTitle(title, style, config.rules);
  return faults.map((fault) => {
    const mends = !suggestion?.faults.some(({ rule }) => rule === fault.rule);
    return toViolation(title, fault, mends ? suggestion?.title : undefined);
  });
}
