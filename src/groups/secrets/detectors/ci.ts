import { assigned, type Detector, token, UUID } from './detector.js';

// biome-ignore format: a table reads best with one detector a line
export const ci: readonly Detector[] = [
  token('circleci-token', 'CircleCI token', 'CCIPAT_ CCIPRJ_', /[A-Za-z\d]{21,22}_[\da-f]{40}/),
  token('buildkite-token', 'Buildkite token', 'bkua_ bkaa_ bkar_ bkct_ bkpt_ bkpat_', /[\w.-]{40,120}/),
  assigned('travis-token', 'Travis CI token', /travis/, /[\w-]{22}/),
  assigned('jenkins-token', 'Jenkins API token', /jenkins/, /11[\da-f]{32}/),
  assigned('codecov-token', 'Codecov upload token', /codecov/, UUID),
  assigned('coveralls-token', 'Coveralls repository token', /coveralls|^repo_token/, /[A-Za-z\d]{33}/),
  token('sonar-token', 'SonarQube token', 'squ_ sqp_ sqa_', /[\da-f]{40}/),
  assigned('sonar-legacy-token', 'SonarQube token', /sonar/, /[\da-f]{40}/),
  assigned('snyk-token', 'Snyk token', /snyk/, UUID),
  token('harness-token', 'Harness token', 'pat. sat.', /[\w-]{22}\.[\da-f]{24}\.[A-Za-z\d]{20}/),
  token('octopus-key', 'Octopus Deploy API key', 'API-', /[A-Z\d]{26,32}/),
  token('prefect-key', 'Prefect API key', 'pnu_ pnb_', /[A-Za-z\d]{36}/),
  token('infracost-key', 'Infracost API key', 'ico-', /[A-Za-z\d]{32}/),
  token('trigger-key', 'Trigger.dev secret key', 'tr_prod_ tr_stg_ tr_dev_ tr_pat_', /[A-Za-z\d]{20,40}/),
  token('inngest-key', 'Inngest signing key', 'signkey-prod- signkey-test- signkey-branch-', /[\da-f]{64}/),
];
