import type { Comment } from '../../../core/pull.js';
import type { Api, Wire } from '../http/api.js';

export class Comments {
  constructor(private readonly api: Api) {}

  async list(number: number): Promise<Comment[]> {
    const comments = await this.api.all<Wire<'issue-comment'>>({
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

  async create(number: number, body: string): Promise<void> {
    await this.api.create(
      {
        doing: 'comment on the pull request',
        needs: ['pull-requests: write'],
        route: 'POST /repos/{owner}/{repo}/issues/{number}/comments',
        params: { number, body },
      },
      async () => (await this.list(number)).find((comment) => comment.body.trim() === body.trim()),
    );
  }

  async update(id: number, body: string): Promise<void> {
    await this.api.send({
      doing: 'update the comment',
      needs: ['pull-requests: write'],
      route: 'PATCH /repos/{owner}/{repo}/issues/comments/{id}',
      params: { id, body },
    });
  }
}
