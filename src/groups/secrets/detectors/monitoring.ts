import { hasGrafanaCrc, wrapsJsonWith } from './checksums.js';
import { assigned, type Detector, token, UUID } from './detector.js';

// biome-ignore format: a table reads best with one detector a line
export const monitoring: readonly Detector[] = [
  assigned('datadog-key', 'Datadog API or application key', /datadog|^dd_.*key/, /[\da-f]{32}|[\da-f]{40}/),
  token('new-relic-user-key', 'New Relic user key', 'NRAK-', /[A-Z\d]{27}/),
  token('new-relic-insights-key', 'New Relic insert or query key', 'NRII- NRIQ-', /[\w-]{32}/),
  token('new-relic-license-key', 'New Relic license key', 'NRAL', /(?!\w)/, { lead: /(?:eu01xx[\da-f]{26}|[\da-f]{32})(?:FFFF|[\da-f]{4})/ }),
  token('grafana-service-token', 'Grafana service account token', 'glsa_', /[A-Za-z\d]{32}_[\da-fA-F]{8}/, { verify: hasGrafanaCrc }),
  token('grafana-cloud-token', 'Grafana Cloud token', 'glc_', /[A-Za-z\d/+]{32,400}={0,2}/, { verify: wrapsJsonWith('k') }),
  assigned('grafana-key', 'Grafana API key', /grafana/, /eyJrIjoi[A-Za-z\d/+]{50,}={0,2}/),
  token('sentry-org-token', 'Sentry organization token', 'sntrys_eyJ', /[A-Za-z\d/+=]{40,400}_[A-Za-z\d/+]{43}/, { verify: wrapsJsonWith('iat') }),
  token('sentry-user-token', 'Sentry user token', 'sntryu_ sntrya_ sntryi_', /[\da-f]{64}/),
  assigned('sentry-legacy-token', 'Sentry auth token', /sentry.*token/, /[\da-f]{64}/),
  token('dynatrace-token', 'Dynatrace token', 'dt0c01. dt0s01. dt0s02. dt0s16.', /[A-Za-z\d]{8,24}\.[A-Za-z\d]{64}/),
  token('honeycomb-key', 'Honeycomb ingest key', 'hcaik_ hcbik_ hcxik_', /[a-z\d]{58}/),
  token('posthog-key', 'PostHog personal API key', 'phx_', /[A-Za-z\d]{40,50}/),
  token('axiom-token', 'Axiom token', 'xaat- xapt-', UUID),
  assigned('pagerduty-key', 'PagerDuty API key', /pager_?duty/, /[\w+-]{20}|[\da-f]{32}/),
  assigned('opsgenie-key', 'Opsgenie API key', /opsgenie/, UUID),
  assigned('splunk-token', 'Splunk HEC token', /splunk/, UUID),
];
