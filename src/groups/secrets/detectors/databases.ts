import { assigned, type Detector, token } from './detector.js';

// biome-ignore format: a table reads best with one detector a line
export const databases: readonly Detector[] = [
  token('planetscale-password', 'PlanetScale password', 'pscale_pw_', /[\w-]{32,64}/),
  token('planetscale-token', 'PlanetScale token', 'pscale_tkn_ pscale_oauth_', /[\w-]{32,64}/),
  token('supabase-token', 'Supabase access token', 'sbp_ sbp_v0_ sbp_oauth_', /[\da-f]{40}/),
  token('supabase-secret-key', 'Supabase secret key', 'sb_secret_', /[\w-]{31,32}/),
  token('neon-key', 'Neon API key', 'napi_', /[a-z\d]{64}/),
  token('neon-password', 'Neon password', 'npg_', /[A-Za-z\d]{12}/),
  token('aiven-password', 'Aiven or DigitalOcean database password', 'AVNS_', /[\w-]{19}/),
  token('mongodb-atlas-secret', 'MongoDB Atlas service account secret', 'mdb_sa_sk_', /[\w-]{40}/),
  token('databricks-token', 'Databricks token', 'dapi dose', /[\da-f]{32}(?:-\d)?/),
  token('cockroachdb-key', 'CockroachDB Cloud API key', 'CCDB1_', /[A-Za-z\d]{22}_[A-Za-z\d]{40}/),
  token('astra-token', 'DataStax Astra token', 'AstraCS:', /[A-Za-z]{24}:[\da-f]{64}/),
  token('xata-key', 'Xata API key', 'xau_', /[A-Za-z\d]{32,36}/),
  token('cloudinary-url', 'Cloudinary API secret', 'cloudinary://', /\d{15}:[\w-]{27}/),
  token('confluent-secret', 'Confluent API secret', 'cflt', /[A-Za-z\d/+]{60}/),
  assigned('influxdb-token', 'InfluxDB token', /influx/, /[\w-]{86}==/),
  assigned('algolia-admin-key', 'Algolia admin key', /algolia.*(?:admin|write|secret)/, /[\da-f]{32}/),
];
