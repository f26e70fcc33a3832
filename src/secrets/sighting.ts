import { isDocs, isMachineWritten, isTest } from '../support/paths.js';
import type { Confidence, Kind } from './scan/match.js';

/** Where a secret was written. */
export type Place =
  | { readonly in: 'file'; readonly commit: string; readonly path: string; readonly line?: number }
  | { readonly in: 'message'; readonly commit: string; readonly path?: undefined }
  | { readonly in: 'title' | 'body'; readonly commit?: undefined; readonly path?: undefined };

/** One appearance of a secret, or of a file that must not be committed. */
export interface Sighting {
  readonly kind: Kind | 'file';
  readonly detector: string;
  readonly name: string;
  /** What makes two sightings the same secret. For a file, it names the path. */
  readonly value: string;
  readonly confidence: Confidence;
  readonly encoded?: boolean;
  readonly note?: string;
  readonly place: Place;
  /** True when a comment on its line marks it as a false alarm. */
  readonly marked: boolean;
}

const SAMPLES =
  /(?:^|\/)_*(?:examples?|samples?|demos?|mocks?|stubs?|stories|bench(?:es|marks?)?|testing|test[-_]?(?:utils?|resources|fixtures|certs|keys)|\w+Test|cassettes|snapshots)_*\/|[._-](?:example|sample|template|stories|mock|fixture)s?(?:\.|$)|(?:^|\/)(?:README|CHANGELOG)[^/]*$/;

/** Tests, fixtures, docs and other people's code, where a made-up secret is at home. */
export function holdsSamples(path: string | undefined): boolean {
  if (path === undefined) return false;
  return isTest(path) || isDocs(path) || isMachineWritten(path) || SAMPLES.test(path);
}

/** Whether it is sure enough, where it stands, to stop a merge. */
export function blocks({ confidence, place }: Sighting): boolean {
  return confidence === 'certain' || (confidence === 'likely' && !holdsSamples(place.path));
}
