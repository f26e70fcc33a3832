import type { StatusRecord } from '../records.js';
import { created, found, invalid, ok, paged, Refusal, route } from '../route.js';
import { wireProgress, wireRun } from '../wire.js';

export const checkRoutes = [
  route<StatusRecord>('POST /statuses/:sha', ['statuses: write'], ({ state, params, body }) => {
    const sha = state.origin.commitOf(params.sha ?? '');
    if (!sha) throw new Refusal(422, `No commit found for SHA: ${params.sha}`);
    if ((body.description ?? '').length > 140) {
      const message = 'description is too long (maximum is 140 characters)';
      throw invalid('Status', { field: 'description', message });
    }
    state.statuses.push({ ...body, sha });
    return created(body);
  }),

  route('GET /commits/:sha/status', ['statuses: read'], (asked) => {
    const onCommit = asked.state.statuses.filter(({ sha }) => sha === asked.params.sha);
    const latest = [...new Map(onCommit.map((s) => [s.context.toLowerCase(), s])).values()];
    const states = new Set(latest.map(({ state }) => state.replace('error', 'failure')));
    const state = ['failure', 'pending', 'success'].find((s) => states.has(s)) ?? 'pending';
    const page = paged(asked, latest, 'statuses');
    return { ...page, body: { state, ...(page.body as object) } };
  }),

  route('GET /commits/:sha/check-runs', ['checks: read'], (asked) => {
    const { state, params } = asked;
    const onCommit = state.checks.filter(({ sha }) => sha === params.sha);
    const latest = new Map(onCommit.map((check) => [`${check.suite} ${check.name}`, check]));
    const runs = [...latest.values()].map(({ id, name, conclusion, suite }) => ({
      id,
      name,
      check_suite: { id: suite },
      html_url: `${state.url}/runs/${id}`,
      ...wireProgress(conclusion),
    }));
    return paged(asked, runs.reverse(), 'check_runs');
  }),

  route('GET /actions/runs', ['actions: read'], (asked) => {
    const head = asked.url.searchParams.get('head_sha');
    const runs = asked.state.runs.filter(({ sha }) => !head || sha === head);
    return paged(asked, runs.map((run) => wireRun(asked.state, run)).reverse(), 'workflow_runs');
  }),

  route('GET /actions/jobs/:id/logs', ['actions: read'], ({ state, params }) => {
    found(state.checks.find(({ id }) => id === Number(params.id))?.log);
    return { status: 302, headers: { location: `${state.apiUrl}/job-logs/${params.id}` } };
  }),

  route('GET ~/job-logs/:id', [], ({ state, params }) => {
    const log = found(state.checks.find(({ id }) => id === Number(params.id))?.log);
    const lines = log.split('\n').map((line) => `2026-01-01T00:00:00.0000000Z ${line}\n`);
    return ok(`\ufeff${lines.join('')}`);
  }),
];
