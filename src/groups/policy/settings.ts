export interface PolicySettings {
  readonly 'blocking-tags': readonly string[];
}

export const policyDefaults: PolicySettings = { 'blocking-tags': [] };
