import { wordList } from '../../../support/word-list.js';
import type { Occurrence } from '../occurrence.js';

export const GENERIC_RULE = 'generic-api-key';

/** The detectors that have the id of the one gitleaks rule for the same thing. */
const SAME_ID = wordList(`1password-secret-key alibaba-access-key-id alibaba-secret-key
  facebook-secret github-app-token github-refresh-token gitlab-deploy-token planetscale-password
  private-key sentry-org-token sentry-user-token slack-app-token`);

/** For each of our detectors, the gitleaks rules that report the same thing, the usual one first. */
// biome-ignore format: a table reads best with one detector a line
const GITLEAKS_RULES: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(SAME_ID.map((id) => [id, [id]])),
  '1password-token': ['1password-service-account-token'],
  'adobe-secret': ['adobe-client-secret'],
  'age-key': ['age-secret-key'],
  'airtable-token': ['airtable-personnal-access-token', 'airtable-api-key'],
  'algolia-admin-key': ['algolia-api-key'],
  'anthropic-key': ['anthropic-api-key', 'anthropic-admin-api-key'],
  'artifactory-key': ['artifactory-api-key', 'jfrog-api-key'],
  'artifactory-token': ['artifactory-reference-token', 'jfrog-identity-token'],
  'atlassian-legacy-token': ['atlassian-api-token'],
  'atlassian-token': ['atlassian-api-token'],
  'aws-access-key-id': ['aws-access-token'],
  'aws-bedrock-key': ['aws-amazon-bedrock-api-key-long-lived'],
  'aws-bedrock-short-key': ['aws-amazon-bedrock-api-key-short-lived'],
  'azure-client-secret': ['azure-ad-client-secret'],
  'brevo-key': ['sendinblue-api-token'],
  'clojars-token': ['clojars-api-token'],
  'cloudflare-key': ['cloudflare-api-key', 'cloudflare-global-api-key'],
  'cloudflare-origin-key': ['cloudflare-origin-ca-key'],
  'codecov-token': ['codecov-access-token'],
  'cohere-key': ['cohere-api-token'],
  'confluent-secret': ['confluent-secret-key'],
  'connection-string': ['curl-auth-user', 'sidekiq-sensitive-url'],
  'databricks-token': ['databricks-api-token'],
  'datadog-key': ['datadog-access-token'],
  'digitalocean-token': ['digitalocean-pat', 'digitalocean-access-token', 'digitalocean-refresh-token'],
  'discord-secret': ['discord-client-secret'],
  'doppler-token': ['doppler-api-token'],
  'dropbox-token': ['dropbox-short-lived-api-token'],
  'duffel-token': ['duffel-api-token'],
  'dynatrace-token': ['dynatrace-api-token'],
  'easypost-key': ['easypost-api-token', 'easypost-test-api-token'],
  'facebook-token': ['facebook-page-access-token'],
  'fastly-token': ['fastly-api-token'],
  file: ['pkcs12-file'],
  'flutterwave-key': ['flutterwave-secret-key'],
  'fly-personal-token': ['flyio-access-token'],
  'fly-token': ['flyio-access-token'],
  'frameio-token': ['frameio-api-token'],
  generic: ['generic-api-key', 'curl-auth-header', 'kubernetes-secret-yaml', 'hashicorp-tf-password', 'nuget-config-password'],
  'github-fine-grained-token': ['github-fine-grained-pat'],
  'github-oauth-token': ['github-oauth'],
  'github-token': ['github-pat'],
  'gitlab-agent-token': ['gitlab-kubernetes-agent-token'],
  'gitlab-app-secret': ['gitlab-oauth-app-secret'],
  'gitlab-job-token': ['gitlab-cicd-job-token'],
  'gitlab-runner-token': ['gitlab-runner-authentication-token', 'gitlab-runner-authentication-token-routable', 'gitlab-rrt'],
  'gitlab-service-token': ['gitlab-feed-token', 'gitlab-incoming-mail-token', 'gitlab-scim-token', 'gitlab-feature-flag-client-token'],
  'gitlab-token': ['gitlab-pat', 'gitlab-pat-routable'],
  'gitlab-trigger-token': ['gitlab-ptt'],
  'gocardless-token': ['gocardless-api-token'],
  'google-api-key': ['gcp-api-key'],
  'grafana-cloud-token': ['grafana-cloud-api-token'],
  'grafana-key': ['grafana-api-key'],
  'grafana-service-token': ['grafana-service-account-token'],
  'harness-token': ['harness-api-key'],
  'heroku-key': ['heroku-api-key'],
  'heroku-token': ['heroku-api-key-v2'],
  'huggingface-token': ['huggingface-access-token', 'huggingface-organization-api-token'],
  'infracost-key': ['infracost-api-token'],
  jwt: ['jwt', 'jwt-base64'],
  'launchdarkly-key': ['launchdarkly-access-token'],
  'linear-key': ['linear-api-key'],
  'lob-key': ['lob-api-key'],
  'mailchimp-key': ['mailchimp-api-key'],
  'mailgun-key': ['mailgun-private-api-token', 'mailgun-signing-key'],
  'netlify-token': ['netlify-access-token'],
  'new-relic-insights-key': ['new-relic-insert-key'],
  'new-relic-user-key': ['new-relic-user-api-key'],
  'notion-token': ['notion-api-token'],
  'npm-token': ['npm-access-token'],
  'octopus-key': ['octopus-deploy-api-key'],
  'okta-token': ['okta-access-token'],
  'openai-key': ['openai-api-key'],
  'openai-legacy-key': ['openai-api-key'],
  'openshift-token': ['openshift-user-token'],
  'perplexity-key': ['perplexity-api-key'],
  'plaid-secret': ['plaid-secret-key'],
  'plaid-token': ['plaid-api-token'],
  'planetscale-token': ['planetscale-api-token', 'planetscale-oauth-token'],
  'postman-key': ['postman-api-token'],
  'prefect-key': ['prefect-api-token'],
  'pulumi-token': ['pulumi-api-token'],
  'pypi-token': ['pypi-upload-token'],
  'readme-key': ['readme-api-token'],
  'rubygems-key': ['rubygems-api-token'],
  'scalingo-token': ['scalingo-api-token'],
  'sendgrid-key': ['sendgrid-api-token'],
  'sentry-legacy-token': ['sentry-access-token'],
  'shippo-token': ['shippo-api-token'],
  'shopify-secret': ['shopify-shared-secret'],
  'shopify-token': ['shopify-access-token', 'shopify-custom-access-token', 'shopify-private-app-access-token'],
  'slack-bot-token': ['slack-bot-token', 'slack-legacy-bot-token'],
  'slack-rotating-token': ['slack-config-access-token', 'slack-config-refresh-token'],
  'slack-user-token': ['slack-user-token', 'slack-legacy-token'],
  'slack-webhook': ['slack-webhook-url'],
  'slack-workspace-token': ['slack-legacy-workspace-token'],
  'snyk-token': ['snyk-api-token'],
  'sonar-legacy-token': ['sonar-api-token'],
  'sonar-token': ['sonar-api-token'],
  'sourcegraph-token': ['sourcegraph-access-token'],
  'square-oauth-token': ['square-access-token'],
  'square-token': ['square-access-token'],
  'stripe-key': ['stripe-access-token'],
  'stripe-test-key': ['stripe-access-token'],
  'teams-webhook': ['microsoft-teams-webhook'],
  'telegram-bot-token': ['telegram-bot-api-token'],
  'terraform-token': ['hashicorp-tf-api-token'],
  'travis-token': ['travisci-access-token'],
  'twilio-key': ['twilio-api-key'],
  'twitch-secret': ['twitch-api-token'],
  'typeform-token': ['typeform-api-token'],
  'vault-legacy-token': ['vault-service-token'],
  'vault-token': ['vault-service-token', 'vault-batch-token'],
  'x-bearer-token': ['twitter-bearer-token'],
  'x-secret': ['twitter-api-secret', 'twitter-access-secret'],
  'yandex-key': ['yandex-api-key'],
  'yandex-static-key': ['yandex-aws-access-token'],
  'zendesk-token': ['zendesk-secret-key'],
};

type Detected = Pick<Occurrence, 'detector' | 'kind'>;

/** The ids under which gitleaks would report it. A vendor that it does not know counts as generic. */
export function gitleaksIdsOf({ detector, kind }: Detected): readonly string[] {
  const custom = kind === 'custom' || (kind === 'file' && detector !== 'file');
  return custom ? [detector] : (GITLEAKS_RULES[detector] ?? [GENERIC_RULE]);
}

/** Disabling gitleaks' generic rule leaves on the vendors that only pr-ship knows. */
export function isDisabled({ detector }: Detected, disabled: readonly string[]): boolean {
  return disabled.includes(GITLEAKS_RULES[detector]?.[0] ?? detector);
}

export function isDefaultRule(id: string): boolean {
  return Object.values(GITLEAKS_RULES).some((ids) => ids.includes(id));
}
