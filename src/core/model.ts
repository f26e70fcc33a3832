/** What `describe.model` holds. */
export interface Endpoint {
  readonly url: string;
  readonly name: string;
}

/** Leave to ask a language model. Only an entry point knows whose config a run goes by. */
export interface ModelAccess {
  readonly key?: string;
  /** The endpoint that the key and the diff may go to, where the run's config names this one. */
  trusted(configured: Endpoint): Promise<Endpoint | undefined>;
}

/** For a run whose config comes from the base and the workflow alone. */
export function asConfigured(key: string | undefined): ModelAccess {
  return { key, trusted: async (configured) => configured };
}
