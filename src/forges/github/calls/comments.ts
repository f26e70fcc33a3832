import { WORKFLOW_BOT } from '../../../conventions/bots.js';
import type { Forge } from '../../../core/forge.js';
import { unless } from '../../../core/forge-error.js';
import type { Comment } from '../../../core/pull.js';
import { memoize } from '../../../support/once.js';
import type { Api, Wire } from '../http/api.js';

const MARKER = '<!-- pr-ship:';
const VIEWER = 'query { viewer { login } }';

async function list(api: Api, number: number): Promise<Comment[]> {
  const comments = await api.all<Wire<'issue-comment'>>({
    doing: 'read the comments',
    needs: ['pull-requests: read'],
    route: 'GET /repos/{owner}/{repo}/issues/{number}/comments',
    params: { number },
  });
  return comments.map(({ id, body = '', user }) => ({
    id,
    body,
    author: user?.login ?? 'ghost',
    byBot: user?.type === 'Bot',
  }));
}

/** Unlike `GET /user`, this answers an app's token too. */
const loginOf = memoize(async (api: Api): Promise<string> => {
  const purpose = { doing: 'find out whose token this is', needs: [] };
  const data = await api.graphql<{ viewer: { login: string } }>(purpose, VIEWER, {});
  return data.viewer.login;
});

/** Anyone can paste a marker, another app too. Whose token this is, is asked only when someone has. */
export async function listOwnComments(api: Api, number: number): Promise<Comment[]> {
  const marked = (await list(api, number)).filter(({ body }) => body.startsWith(MARKER));
  if (marked.every(({ author }) => author === WORKFLOW_BOT)) return marked;
  const own = [WORKFLOW_BOT, await loginOf(api)];
  return marked.filter(({ author }) => own.includes(author));
}

export async function addComment(api: Api, number: number, body: string): Promise<void> {
  await api.create(
    {
      doing: 'comment on the pull request',
      needs: ['pull-requests: write'],
      route: 'POST /repos/{owner}/{repo}/issues/{number}/comments',
      params: { number, body },
    },
    async () => (await list(api, number)).find((comment) => comment.body.trim() === body.trim()),
  );
}

/** Another run may have removed it first. */
export async function removeComment(api: Api, id: number): Promise<void> {
  const call = api.send({
    doing: 'remove an outdated comment',
    needs: ['pull-requests: write'],
    route: 'DELETE /repos/{owner}/{repo}/issues/comments/{id}',
    params: { id },
  });
  await unless(call, 'not-found');
}

export const commentCalls = (
  api: Api,
): Pick<Forge, 'comments' | 'ownComments' | 'addComment' | 'editComment'> => ({
  comments: (number) => list(api, number),
  ownComments: memoize((number) => listOwnComments(api, number)),
  addComment: (number, body) => addComment(api, number, body),

  async editComment(id, body) {
    await api.send({
      doing: 'update the comment',
      needs: ['pull-requests: write'],
      route: 'PATCH /repos/{owner}/{repo}/issues/comments/{id}',
      params: { id, body },
    });
  },
});
