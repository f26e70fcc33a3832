/** What the body of a draft that pr-ship opened records. Whoever can edit the body can change it. */
interface Opened {
  /** Logins and `org/team` names to request once the draft is green. */
  readonly reviewers: readonly string[];
}

const MARKER = /^<!-- pr-ship:opened v1(?: reviewers=(\S*))? -->[ \t]*$/m;
const MARKER_WITH_GAP = new RegExp(`(?:\\r?\\n){0,2}${MARKER.source}`, 'm');
const REVIEWER = /^\w[\w.-]*(?:\/\w[\w.-]*|\[bot\])?$/;

/** A login or `org/team`. Nothing else is recorded, so no name can end the comment early. */
export function isReviewerName(name: string): boolean {
  return REVIEWER.test(name);
}

/** `undefined` if pr-ship did not open this draft, or a later version of it did. */
export function readOpened(body: string): Opened | undefined {
  const found = MARKER.exec(body);
  return found ? { reviewers: (found[1] ?? '').split(',').filter(isReviewerName) } : undefined;
}

/** The body with the marker: in its old place if it has one, else at the end. */
export function withOpened(body: string, opened: Opened): string {
  const reviewers = opened.reviewers.filter(isReviewerName).join(',');
  const marker = `<!-- pr-ship:opened v1${reviewers && ` reviewers=${reviewers}`} -->`;
  if (MARKER.test(body)) return body.replace(MARKER, marker);
  return body === '' ? marker : `${body}\n\n${marker}`;
}

/** For a draft that was marked ready: if a person makes it a draft again, it stays one. */
export function withoutOpened(body: string): string {
  return body.replace(MARKER_WITH_GAP, '');
}
