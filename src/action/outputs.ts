import type { Outcome } from '../core/report.js';

interface ReportFiles {
  readonly report: string;
  readonly sarif: string;
}

/** Every output, whatever happened: a later step can always parse `labels` and open `report`. */
export function outputsOf(outcome: Outcome, files: ReportFiles): Record<string, string> {
  const { report, operation, pull, title, labels = [] } = outcome;
  return {
    result: report.result,
    operation,
    'pr-number': String(pull?.number ?? ''),
    'pr-url': pull?.url ?? '',
    title: title?.text ?? '',
    type: title?.type ?? '',
    scope: title?.scope ?? '',
    breaking: String(title?.breaking ?? false),
    labels: JSON.stringify(labels),
    ...files,
  };
}
