import { isDocs, isMachineWritten, isTest } from '../../project/file-kinds.js';
import { wordSet } from '../../support/word-list.js';
import type { Confidence, Kind } from './scan/match.js';

/** Where a secret was written. */
export type Place =
  | { readonly in: 'file'; readonly commit: string; readonly path: string; readonly line?: number }
  | { readonly in: 'message'; readonly commit: string; readonly path?: undefined }
  | {
      readonly in: 'title' | 'body' | 'supplied text';
      readonly commit?: undefined;
      readonly path?: undefined;
    };

/** One appearance of a secret, or of a file that must not be committed. */
export interface Occurrence {
  readonly kind: Kind | 'file';
  readonly detector: string;
  readonly name: string;
  /** What makes two occurrences the same secret. For a file, it names the path. */
  readonly value: string;
  readonly confidence: Confidence;
  readonly encoded?: boolean;
  readonly note?: string;
  readonly place: Place;
  /** True when a comment on its line marks it as a false alarm. */
  readonly marked: boolean;
}

/** A word in the name of the file, or of a folder above it. */
const SAMPLE_WORDS = wordSet(`
  test tests testdata testing testutil testutils testcert testcerts testkey testkeys fixture fixtures fake
  fakes mock mocks stub stubs example examples sample samples demo demos stories bench benches
  benchmark benchmarks cassettes snapshots conformance tutorial tutorials`);
/** `com/example` is a Java package, not a folder of examples. */
const PACKAGE_NAME = /\/(?:com|org)\/example\/(?:demo\/)?/;
/** A Helm chart keeps the values that it is tested with in its `ci` folder. */
const SAMPLE_PLACE =
  /^integration\/|\/ci\/[^/]+-values\.ya?ml$|[a-z]Tests?\/|(?:^|\/)(?:README|CHANGELOG)[^/]*$|\.(?:template|dist)$/;

/** Tests, fixtures, docs and other people's code, where a made-up secret is at home. */
export function holdsSamples(path: string | undefined): boolean {
  if (path === undefined) return false;
  if (isTest(path) || isDocs(path) || isMachineWritten(path)) return true;
  const words = path.replace(PACKAGE_NAME, '/').toLowerCase();
  return words.split(/[/._-]/).some((word) => SAMPLE_WORDS.has(word)) || SAMPLE_PLACE.test(path);
}

/** Whether it is sure enough, where it stands, to stop a merge. */
export function isBlocking({ confidence, place, marked }: Occurrence): boolean {
  if (marked) return false;
  return confidence === 'certain' || (confidence === 'likely' && !holdsSamples(place.path));
}
