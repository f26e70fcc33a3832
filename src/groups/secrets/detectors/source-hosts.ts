import { endsInBase62Crc, hasGitLabCrc, isBech32 } from './checksums.js';
import { assigned, type Detector, token } from './detector.js';

/** Twenty random characters, or a routable payload followed by its version, length and checksum. */
const GITLAB = /[\w-]{20,300}(?:\.(?:[a-z\d]{2}\.)?[a-z\d]{9})?/;

// biome-ignore format: a table reads best with one detector a line
export const sourceHosts: readonly Detector[] = [
  token('github-token', 'GitHub personal access token', 'ghp_', /[A-Za-z\d]{36}/, { verify: endsInBase62Crc }),
  token('github-oauth-token', 'GitHub OAuth token', 'gho_', /[A-Za-z\d]{36}/, { verify: endsInBase62Crc }),
  token('github-app-token', 'GitHub App token', 'ghu_ ghs_', /[A-Za-z\d]{36}/, { verify: endsInBase62Crc }),
  token('github-refresh-token', 'GitHub refresh token', 'ghr_', /[A-Za-z\d]{36}(?:[A-Za-z\d]{40})?/),
  token('github-fine-grained-token', 'GitHub fine-grained token', 'github_pat_', /\w{82}/),
  assigned('github-legacy-token', 'GitHub token or client secret', /(?:github|^gh)_.*(?:token|secret)/, /[\da-f]{40}/),
  token('gitlab-token', 'GitLab access token', 'glpat-', GITLAB, { verify: hasGitLabCrc }),
  token('gitlab-deploy-token', 'GitLab deploy token', 'gldt-', GITLAB),
  token('gitlab-runner-token', 'GitLab runner token', 'glrt- glrtr- GR1348941', GITLAB),
  token('gitlab-job-token', 'GitLab CI job token', 'glcbt-', GITLAB),
  token('gitlab-trigger-token', 'GitLab pipeline trigger token', 'glptt-', GITLAB),
  token('gitlab-app-secret', 'GitLab OAuth application secret', 'gloas-', GITLAB),
  token('gitlab-agent-token', 'GitLab agent token', 'glagent-', GITLAB),
  token('gitlab-service-token', 'GitLab feed, mail, SCIM or feature flag token', 'glft- glimt- glsoat- glffct-', GITLAB),
  token('bitbucket-app-password', 'Bitbucket app password', 'ATBB', /[A-Za-z\d]{24}[\dA-Fa-f]{8}/),
  token('bitbucket-server-token', 'Bitbucket Data Center token', 'BBDC-', /[A-Za-z\d/+]{40,50}/),
  token('atlassian-token', 'Atlassian API token', 'ATATT3 ATCTT3', /[\w=-]{150,250}/),
  assigned('atlassian-legacy-token', 'Atlassian API token', /atlassian|jira|confluence/, /[A-Za-z\d]{24}/),
  assigned('azure-devops-token', 'Azure DevOps token', /azure_?devops|^ado_|vsts|vsce/, /[a-z2-7]{52}/),
  assigned('gitea-token', 'Gitea or Forgejo token', /gitea|forgejo|codeberg/, /[\da-f]{40}/),
  token('sourcegraph-token', 'Sourcegraph token', 'sgp_', /(?:[\da-f]{16}_|local_)?[\da-f]{40}/),
  token('age-key', 'age secret key', 'AGE-SECRET-KEY-1', /[A-Z\d]{58}/, { verify: isBech32 }),
];
