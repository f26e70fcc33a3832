import { stringify } from 'yaml';

type Step = string | object;

/** A job that runs these steps. A string is a `run` step. */
export const job = (steps: Step[], more: object = {}) => ({
  'runs-on': 'ubuntu-latest',
  ...more,
  steps: steps.map((step) => (typeof step === 'string' ? { run: step } : step)),
});

export const workflow = (jobs: Record<string, object>, more: object = {}) =>
  stringify({ on: 'pull_request', ...more, jobs }, { lineWidth: 0 });

export const CI = '.github/workflows/ci.yml';

/** A repository's one workflow. Its first step is on line 6. */
export const ci = (...steps: Step[]) => ({ [CI]: workflow({ check: job(steps) }) });
