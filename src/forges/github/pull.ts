import type { Pull } from '../../core/pull.js';

interface WireBranch {
  readonly ref: string;
  readonly sha: string;
  readonly repo: { readonly full_name?: string; readonly default_branch: string } | null;
}

/** What pr-ship reads of GitHub's own form. */
export interface WirePull {
  readonly number: number;
  readonly node_id: string;
  readonly html_url: string;
  readonly title: string;
  readonly body: string | null;
  readonly state: 'open' | 'closed';
  readonly merged_at: string | null;
  readonly draft?: boolean;
  readonly user: { readonly login: string } | null;
  readonly labels?: readonly { readonly name: string }[];
  readonly assignees?: readonly { readonly login: string }[] | null;
  readonly requested_reviewers?: readonly { readonly login: string }[] | null;
  readonly requested_teams?: readonly { readonly slug: string }[] | null;
  readonly head: WireBranch;
  readonly base: WireBranch;
}

export function toPull({ head, base, ...wire }: WirePull): Pull {
  const [owner] = base.repo?.full_name?.split('/') ?? [];
  return {
    number: wire.number,
    id: wire.node_id,
    url: wire.html_url,
    title: wire.title,
    body: wire.body ?? '',
    state: wire.merged_at ? 'merged' : wire.state,
    draft: wire.draft ?? false,
    author: wire.user?.login ?? 'ghost',
    labels: wire.labels?.map(({ name }) => name) ?? [],
    assignees: wire.assignees?.map(({ login }) => login) ?? [],
    reviewers: [
      ...(wire.requested_reviewers ?? []).map(({ login }) => login),
      ...(wire.requested_teams ?? []).map(({ slug }) => `${owner}/${slug}`),
    ],
    head: { ref: head.ref, sha: head.sha },
    base: { ref: base.ref, sha: base.sha },
    fork: head.repo?.full_name !== base.repo?.full_name,
    defaultBranch: base.repo?.default_branch ?? base.ref,
  };
}

/** A branch as GitHub names the head of a pull request. */
export function headName(branch: string, owner: string | undefined): string {
  return owner ? `${owner}:${branch}` : branch;
}
