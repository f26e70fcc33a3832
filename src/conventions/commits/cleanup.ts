// A commit message file as `git commit` will clean it up.

/** What decides the cleanup, besides the file. */
export interface CleanupSettings {
  /** `commit.cleanup`. */
  readonly mode?: string;
  /** `core.commentChar` or `core.commentString`. */
  readonly comment?: string;
  /** False if no editor was opened, as with `-m`. Git then keeps lines that look like comments. */
  readonly edited: boolean;
}

const SCISSORS = ' ------------------------ >8 ------------------------';
/** What git chooses from for `auto`. */
const AUTO_COMMENT = /^[#;@!$%^&|:]/;

/** Under `auto`, git's own comments come last, and show which character it chose. */
function commentIn(lines: readonly string[], { comment = '#' }: CleanupSettings): string {
  if (comment.toLowerCase() !== 'auto') return comment;
  const last = lines.find((line) => line.slice(1) === SCISSORS) ?? lines.findLast(Boolean);
  return AUTO_COMMENT.exec(last ?? '')?.[0] ?? '#';
}

/** The message without git's comments, the diff of `--verbose`, and blank lines at its ends. */
export function cleanMessage(text: string, settings: CleanupSettings): string {
  const { edited, mode = 'default' } = settings;
  const lines = text.split('\n').map((line) => line.trimEnd());
  const comment = commentIn(lines, settings);
  const cut = edited ? lines.indexOf(`${comment}${SCISSORS}`) : -1;
  const strips = mode === 'strip' || (mode === 'default' && edited);
  return (cut < 0 ? lines : lines.slice(0, cut))
    .filter((line) => !(strips && line.startsWith(comment)))
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd();
}

/** The lines of the first paragraph, which git joins into the subject. */
export function subjectLines(message: string): string[] {
  return (message.split('\n\n', 1)[0] ?? '').split('\n');
}

/** What git and the forges write for a merge or a squash. "Merge the two lists" is a person's. */
const OF_A_MERGE =
  /^(?:Merge (?:(?:remote-tracking )?branch(?:es)? '|tags? '|commits? '|pull request #|\S+ into \S+$|\S*[/:]\S*$)|Squashed commit of the following:)/;
const OF_A_FIXUP = /^(?:fixup|squash|amend)! /;

export function isWrittenByGit(subject: string): boolean {
  return OF_A_MERGE.test(subject) || OF_A_FIXUP.test(subject);
}
