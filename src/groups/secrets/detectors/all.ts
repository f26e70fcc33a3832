import { ai } from './ai.js';
import { ci } from './ci.js';
import { cloud } from './cloud.js';
import { databases } from './databases.js';
import type { Detector } from './detector.js';
import { messaging } from './messaging.js';
import { monitoring } from './monitoring.js';
import { payments } from './payments.js';
import { registries } from './registries.js';
import { saas } from './saas.js';
import { sourceHosts } from './source-hosts.js';

export const DETECTORS: readonly Detector[] = [
  ...cloud,
  ...sourceHosts,
  ...registries,
  ...ai,
  ...payments,
  ...messaging,
  ...databases,
  ...ci,
  ...monitoring,
  ...saas,
];
