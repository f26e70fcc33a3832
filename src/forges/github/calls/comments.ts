import type { Forge } from '../../../core/forge.js';
import type { Comment } from '../../../core/pull.js';
import type { Api, Wire } from '../http/api.js';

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

export const commentCalls = (api: Api): Pick<Forge, 'comments' | 'addComment' | 'editComment'> => ({
  comments: (number) => list(api, number),

  async addComment(number, body) {
    await api.create(
      {
        doing: 'comment on the pull request',
        needs: ['pull-requests: write'],
        route: 'POST /repos/{owner}/{repo}/issues/{number}/comments',
        params: { number, body },
      },
      async () => (await list(api, number)).find((comment) => comment.body.trim() === body.trim()),
    );
  },

  async editComment(id, body) {
    await api.send({
      doing: 'update the comment',
      needs: ['pull-requests: write'],
      route: 'PATCH /repos/{owner}/{repo}/issues/comments/{id}',
      params: { id, body },
    });
  },
});
