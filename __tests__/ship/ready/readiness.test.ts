import { expect, it } from 'vitest';
import { type Reported, shownChecks } from '../../../src/forges/github/shown-checks.js';
import { readinessOf } from '../../../src/ship/ready/readiness.js';

function run(id: number, conclusion: string | undefined, more: object = {}) {
  return {
    id,
    check_suite_id: id,
    workflow_id: 1,
    name: 'CI',
    event: 'pull_request',
    html_url: '',
    conclusion,
    ...more,
  };
}

function job(suite: number, conclusion: string | undefined, name = 'test') {
  return { id: suite * 10, check_suite: { id: suite }, name, conclusion, html_url: null };
}

function readiness(reported: Partial<Reported>) {
  return readinessOf(
    shownChecks(
      { runs: [], checkRuns: [], statuses: [], ...reported },
      { run: 99, status: 'pr-ship' },
    ),
  );
}

const passed = run(1, 'success');

it.each<[string, Partial<Reported>]>([
  ['there is no status at all', { runs: [passed] }],
  [
    'the rest is neutral or skipped',
    { runs: [passed], checkRuns: [job(1, 'success'), job(1, 'skipped'), job(7, 'neutral')] },
  ],
  [
    'a newer run replaced a cancelled one',
    { runs: [run(2, 'success'), run(1, 'cancelled')], checkRuns: [job(1, 'cancelled')] },
  ],
  [
    'only a dispatch run failed',
    {
      runs: [passed, run(2, 'failure', { event: 'workflow_dispatch' })],
      checkRuns: [job(2, 'failure')],
    },
  ],
  [
    'only this very run is unfinished',
    { runs: [passed, run(99, undefined, { workflow_id: 2 })], checkRuns: [job(99, undefined)] },
  ],
  ['another service alone has passed', { statuses: [{ context: 'ci/build', state: 'success' }] }],
])('is green when %s', (_, reported) => {
  expect(readiness(reported).state).toBe('green');
});

it.each<[string, Partial<Reported>]>([
  ['nothing has reported', {}],
  ['only pr-ship has passed', { statuses: [{ context: 'PR-Ship', state: 'success' }] }],
  ['only its commands have', { statuses: [{ context: 'pr-ship commands', state: 'success' }] }],
  ['everything was skipped', { runs: [run(1, 'skipped')] }],
  ['a run has jobs still to start', { runs: [run(1, undefined)], checkRuns: [job(1, 'success')] }],
  ['a run waits for approval', { runs: [passed, run(2, 'action_required', { workflow_id: 2 })] }],
  ["another app's check is running", { runs: [passed], checkRuns: [job(7, undefined)] }],
])('waits when %s', (_, reported) => {
  expect(readiness(reported).state).toBe('waiting');
});

it.each<[string, Partial<Reported>, string[]]>([
  ['a workflow could not start', { runs: [run(1, 'startup_failure')] }, ['CI']],
  ['a skipped run follows a failed one', { runs: [run(1, 'failure'), run(2, 'skipped')] }, ['CI']],
  [
    'the same workflow failed on push',
    { runs: [run(1, 'failure', { event: 'push' }), run(2, 'success')] },
    ['CI'],
  ],
  [
    'a status is an error',
    { runs: [passed], statuses: [{ context: 'deploy', state: 'error' }] },
    ['deploy'],
  ],
  [
    'a job failed and took others with it',
    { runs: [run(1, undefined)], checkRuns: [job(1, 'cancelled', 'a'), job(1, 'timed_out', 'b')] },
    ['CI / b', 'CI / a'],
  ],
])('is red when %s', (_, reported, names) => {
  expect(readiness(reported)).toMatchObject({
    state: 'red',
    failed: names.map((name) => ({ name })),
  });
});
