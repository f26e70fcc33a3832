import { type CommentRecord, type IssueRecord, sameName } from '../records.js';
import {
  type Asked,
  checkLength,
  created,
  found,
  inState,
  ok,
  paged,
  Refusal,
  route,
} from '../route.js';
import type { Permission } from '../tokens.js';
import { wireComment, wireIssue } from '../wire.js';

// Calls under /issues serve pull requests too, and take either permission.
export const READ: Permission[] = ['issues: read', 'pull-requests: read'];
export const WRITE: Permission[] = ['issues: write', 'pull-requests: write'];

const MAX_ASSIGNEES = 10;

export function issueOf({ state, params }: Asked<unknown>): IssueRecord {
  const all = [...state.issues, ...state.pulls];
  const issue = found(all.find(({ number }) => number === Number(params.number)));
  if (issue.state === 'deleted') throw new Refusal(410, 'This issue was deleted');
  return issue;
}

export const issueRoutes = [
  route('GET /issues', ['issues: read'], (asked) => {
    const { state, url } = asked;
    const issues = inState(url, [...state.issues, ...state.pulls]);
    return paged(
      asked,
      issues.map((issue) => wireIssue(state, issue)),
    );
  }),

  route('GET /issues/:number', ['issues: read'], (asked) =>
    ok(wireIssue(asked.state, issueOf(asked))),
  ),

  route<{ title: string; body?: string }>('POST /issues', ['issues: write'], (asked) => {
    const { state, grant } = asked;
    const { title, body = null } = asked.body;
    checkLength('Issue', asked.body);
    return created(wireIssue(state, state.addIssue({ title, body, author: grant.login })));
  }),

  route<{ assignees: string[] }>('POST /issues/:number/assignees', WRITE, (asked) => {
    const issue = issueOf(asked);
    // Anyone who cannot be assigned is left out without a word.
    const assignable = asked.state.settings.collaborators.filter((login) =>
      asked.body.assignees.some((name) => sameName(name, login)),
    );
    issue.assignees = [...new Set([...issue.assignees, ...assignable])].slice(0, MAX_ASSIGNEES);
    return created(wireIssue(asked.state, issue));
  }),

  route('GET /issues/:number/comments', READ, (asked) =>
    paged(asked, issueOf(asked).comments.map(wireComment)),
  ),

  route<{ body: string }>('POST /issues/:number/comments', WRITE, (asked) => {
    checkLength('IssueComment', asked.body);
    const comment = { id: asked.state.nextId(), author: asked.grant.login, body: asked.body.body };
    issueOf(asked).comments.push(comment);
    return created(wireComment(comment));
  }),

  route<{ body: string }>('PATCH /issues/comments/:id', WRITE, ({ state, params, body }) => {
    const comments = [...state.issues, ...state.pulls].flatMap((issue) => issue.comments);
    const comment = found(comments.find(({ id }) => id === Number(params.id)));
    checkLength('IssueComment', body);
    comment.body = body.body;
    return ok(wireComment(comment));
  }),

  route('DELETE /issues/comments/:id', WRITE, ({ state, params }) => {
    const isIt = ({ id }: CommentRecord) => id === Number(params.id);
    const issue = found([...state.issues, ...state.pulls].find((one) => one.comments.some(isIt)));
    issue.comments.splice(issue.comments.findIndex(isIt), 1);
    return { status: 204 };
  }),
];
