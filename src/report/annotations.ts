import type { Finding } from '../core/finding.js';
import type { Report } from '../core/report.js';
import { groupOf, type Severity } from '../core/rule.js';
import { inertText } from '../support/inert.js';
import { clip } from '../support/words.js';
import { commitOf, SEVERITIES, waiverWords } from './wording.js';

/** GitHub keeps ten annotations of each level for a step, and 4,096 characters of each. */
const MOST_PER_LEVEL = 10;
const MOST_CHARACTERS = 4096;

interface Annotation {
  readonly level: Severity;
  readonly message: string;
  /** As @actions/core takes them. */
  readonly properties: {
    readonly title: string;
    readonly file?: string;
    readonly startLine?: number;
    readonly startColumn?: number;
  };
}

/** The groups take turns, so that a linter's hundred findings do not crowd out one secret. */
function fairShare(findings: readonly Finding[]): Finding[] {
  const seen = new Map<string, number>();
  const turns = findings.map((finding) => {
    const turn = seen.get(groupOf(finding.rule)) ?? 0;
    seen.set(groupOf(finding.rule), turn + 1);
    return { finding, turn };
  });
  const chosen = new Set(turns.toSorted((a, b) => a.turn - b.turn).slice(0, MOST_PER_LEVEL));
  return turns.filter((each) => chosen.has(each)).map(({ finding }) => finding);
}

function annotate(finding: Finding): Annotation {
  const { severity, rule, message, fix, suggestion, detail, path, line, column } = finding;
  const waiver = waiverWords(finding);
  const lines = [
    message,
    waiver && `This is ${waiver}.`,
    `Fix: ${fix}`,
    suggestion && `Try: ${suggestion}`,
    detail,
  ];
  const title = [rule, commitOf(finding)].filter(Boolean).join(', ');
  return {
    level: severity,
    message: clip(inertText(lines.filter(Boolean).join('\n')), MOST_CHARACTERS),
    properties: path ? { title, file: path, startLine: line, startColumn: column } : { title },
  };
}

export function annotationsOf({ findings }: Report): Annotation[] {
  return SEVERITIES.flatMap((level) =>
    fairShare(findings.filter(({ severity }) => severity === level)).map(annotate),
  );
}
