const TIMESTAMP = /^\ufeff?\d{4}-\d\d-\d\dT[\d:.]+Z ?/;
const STEP_START = '##[group]Run ';

/** The runner opens each step with a group that lists its inputs and environment. */
function withoutStepSettings(lines: readonly string[]): string[] {
  let inSettings = false;
  return lines.filter((line) => {
    const hidden = inSettings;
    inSettings = line.startsWith(STEP_START) || (inSettings && !line.startsWith('##[endgroup]'));
    return !hidden;
  });
}

/** The step that failed first. Steps that upload results or clean up come after it. */
function failedStep(lines: readonly string[]): readonly string[] {
  const isError = (line: string): boolean => line.startsWith('##[error]');
  const startsStep = (line: string): boolean =>
    line.startsWith(STEP_START) || line === 'Post job cleanup.';
  const error = lines.findIndex(isError);
  if (error < 0) return lines;
  const start = lines.findLastIndex((line, at) => at < error && startsStep(line));
  const next = lines.findIndex((line, at) => at > error && startsStep(line));
  const step = lines.slice(Math.max(start, 0), next < 0 ? undefined : next);
  return step.slice(0, step.findLastIndex(isError) + 1);
}

/** What a job printed on its way to its failure, without the runner's own marks. */
export function failedStepOf(log: string): string {
  const lines = log.split(/\r?\n/).map((line) => line.replace(TIMESTAMP, ''));
  return failedStep(withoutStepSettings(lines))
    .map((line) => line.replace(/^##\[error\]/, 'Error: ').replace(/^##\[\w+\]/, ''))
    .join('\n');
}
