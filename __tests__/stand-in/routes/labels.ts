import { sameName } from '../records.js';
import { created, invalid, ok, paged, Refusal, route } from '../route.js';
import { allows } from '../tokens.js';
import { wireLabels, wireUser } from '../wire.js';
import { issueOf, READ, WRITE } from './issues.js';

const MAX_NAME = 50;
const MAX_ON_ISSUE = 100;

export const labelRoutes = [
  route('GET /labels', READ, (asked) => paged(asked, asked.state.labels)),

  route<{ name: string; color: string }>('POST /labels', ['issues: write'], ({ state, body }) => {
    if (body.name.length > MAX_NAME) {
      const message = `name is too long (maximum is ${MAX_NAME} characters)`;
      throw invalid('Label', { field: 'name', message });
    }
    if (!/^[0-9a-f]{6}$/i.test(body.color))
      throw invalid('Label', { field: 'color', code: 'invalid' });
    if (state.findLabel(body.name))
      throw invalid('Label', { field: 'name', code: 'already_exists' });
    return created(state.ensureLabel(body.name, body.color));
  }),

  route<{ labels: string[] }>('POST /issues/:number/labels', WRITE, (asked) => {
    const { state, grant, body } = asked;
    const issue = issueOf(asked);
    if (body.labels.some((name) => name.length > MAX_NAME)) {
      throw invalid('Label', { field: 'name', code: 'invalid' });
    }
    if (new Set([...issue.labels, ...body.labels]).size > MAX_ON_ISSUE) {
      const message = `Issues cannot have more than ${MAX_ON_ISSUE} labels`;
      throw invalid('Issue', { field: 'labels', message });
    }
    if (!body.labels.every((name) => state.findLabel(name)) && !allows(grant, 'issues: write')) {
      throw new Refusal(403, 'You do not have permission to create labels on this repository.');
    }
    for (const name of body.labels) state.label(issue, name, grant.login);
    return ok(wireLabels(state, issue));
  }),

  route('DELETE /issues/:number/labels/:name', WRITE, (asked) => {
    const issue = issueOf(asked);
    const label = issue.labels.find((name) => sameName(name, asked.params.name ?? ''));
    if (!label) throw new Refusal(404, 'Label does not exist');
    asked.state.unlabel(issue, label, asked.grant.login);
    return ok(wireLabels(asked.state, issue));
  }),

  route('GET /issues/:number/events', READ, (asked) => {
    const events = issueOf(asked).labelEvents.map(({ event, label, actor }) => ({
      event,
      label: { name: label },
      actor: wireUser(actor),
    }));
    return paged(asked, events);
  }),
];
