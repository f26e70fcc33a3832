import type { Pull } from '../../core/pull.js';
import type { Wire } from './http/api.js';

/** What a listing gives of a pull request. Every other answer holds as much. */
export type WirePull = Wire<'pull-request-simple'> & {
  readonly stack?: { readonly base: { readonly ref: string } } | null;
};

export function toPull({ head, base, ...wire }: WirePull): Pull {
  const [owner] = base.repo?.full_name?.split('/') ?? [];
  return {
    number: wire.number,
    id: wire.node_id,
    url: wire.html_url,
    title: wire.title,
    body: wire.body ?? '',
    state: wire.merged_at ? 'merged' : (wire.state as Pull['state']),
    draft: wire.draft ?? false,
    author: wire.user?.login ?? 'ghost',
    labels: wire.labels?.map(({ name }) => name) ?? [],
    assignees: wire.assignees?.map(({ login }) => login) ?? [],
    reviewers: [
      ...(wire.requested_reviewers ?? []).map(({ login }) => login),
      ...(wire.requested_teams ?? []).map(({ slug }) => `${owner}/${slug}`),
    ],
    head: { ref: head.ref, sha: head.sha, repository: head.repo?.full_name },
    base: { ref: base.ref, sha: base.sha },
    stackBase: wire.stack?.base.ref,
    // Whatever its type says, `repo` is null once a fork is deleted.
    fork: head.repo?.full_name !== base.repo?.full_name,
    defaultBranch: base.repo?.default_branch ?? base.ref,
  };
}
