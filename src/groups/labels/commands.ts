const COMMAND_WORDS = [
  // Merging and review
  'merge|automerge|automerged|merged|queue|squash|rebase|approve|approved|lgtm|ship|shipit|accepted',
  'review|reviewed|ready|hold|block|blocked|blocker|wip|draft|verified|safe|trusted|ok|cla|dco',
  // Releasing
  'release|released|autorelease|prerelease|publish|deploy|deployment|preview|staging|production|prod',
  'canary|nightly|snapshot|alpha|beta|rc|next|lts|major|minor|patch|semver|bump|version|v?\\d[\\dx]*',
  'backport|cherry|pick|changelog',
  // Starting or stopping a job
  'run|rerun|trigger|force|skip|no|not|ignore|allow|bypass|override|auto|autofix|full',
  'e2e|bench|benchmarks?|claude|copilot|codex',
  // Triage
  'needs?|wanted|waiting|awaiting|pending|status|priority|p\\d|urgent|critical|triage|stale|pinned',
  'keep|closed?|lock|locked|invalid|duplicate|wontfix|spam|question|issue|bounty|hacktoberfest',
];

/**
 * Whether a label sounds like an order to a bot or a maintainer's verdict, such as `automerge`,
 * `safe to test` or `release`. The author writes the title, so a scope must never select one.
 */
export function isProcessLabel(label: string): boolean {
  const words = label.replace(/([a-z])(?=[A-Z])/g, '$1 ');
  return new RegExp(`(?<![a-z\\d])(?:${COMMAND_WORDS.join('|')})(?![a-z\\d])`, 'i').test(words);
}
