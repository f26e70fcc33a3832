interface Named {
  readonly id: string;
  /** What a finding calls it. */
  readonly name: string;
  /** The gitleaks rules that report the same thing, separated by spaces, the usual one first. */
  readonly gitleaks?: string;
}

/** A credential that its own text gives away, wherever it stands. */
export interface TokenDetector extends Named {
  /** The fixed text that the token starts with; with `lead`, that stands inside it. */
  readonly prefixes: readonly string[];
  /** What follows the prefix. Every repetition is bounded, which keeps the scan linear. */
  readonly body: RegExp;
  /** What comes before the prefix, for a token that starts with a random part. */
  readonly lead?: RegExp;
  /** Matches the end of the text before it, where the token is no secret. */
  readonly publicAfter?: RegExp;
  /** For a format that the vendor also issues for apps and pages: what stands around such a key. */
  readonly publicNear?: RegExp;
  /** Others use such a prefix too, so a token is graded as a generic match. */
  readonly common?: true;
  /** Tests the checksum or inner structure. A token that fails is graded as a generic match. */
  readonly verify?: (token: string) => boolean;
}

/** A credential without a prefix, told by its shape and the name that it is assigned to. */
export interface AssignedDetector extends Named {
  /** Matches within the name, written in snake_case. */
  readonly assignedTo: RegExp;
  /** Matches the whole value. */
  readonly value: RegExp;
}

export type Detector = TokenDetector | AssignedDetector;

type Extras = Pick<
  TokenDetector,
  'lead' | 'publicAfter' | 'publicNear' | 'common' | 'verify' | 'gitleaks'
>;

/** `prefixes` is a list separated by spaces. */
export function token(
  id: string,
  name: string,
  prefixes: string,
  body: RegExp,
  extras: Extras = {},
): TokenDetector {
  return { id, name, prefixes: prefixes.split(' '), body, ...extras };
}

export function assigned(
  id: string,
  name: string,
  assignedTo: RegExp,
  value: RegExp,
  extras: Pick<Named, 'gitleaks'> = {},
): AssignedDetector {
  return { id, name, assignedTo, value, ...extras };
}

export const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i;
