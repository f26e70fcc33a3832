import type { Violation } from '../../../core/finding.js';
import { type Condition, type FileCondition, fileConditions, type Subject } from './condition.js';

// Mistakes that actions/labeler accepts in silence. Each is told only on a pull request whose
// labels it changes, since most authors can do nothing about the base's config.

type Mistake = Pick<Violation, 'message' | 'fix'>;

/** Among globs of which any may match, `!x` excludes nothing: it matches every other file. */
function strayNegation(label: string, files: FileCondition, subject: Subject): Mistake[] {
  const { kind, globs, old } = files;
  const negated = globs.filter((glob) => glob.startsWith('!'));
  const plain = globs.filter((glob) => !glob.startsWith('!'));
  if (kind !== 'any-glob-to-any-file' || negated.length === 0 || plain.length === 0) return [];
  const isMeant = (path: string): boolean =>
    plain.some((glob) => subject.glob(glob, old)(path)) &&
    negated.every((glob) => subject.glob(glob, old)(path));
  if (subject.paths.some(isMeant)) return [];
  const better = old ? 'one "any:" list' : 'all-globs-to-any-file';
  return [
    {
      message: `"${label}" matches nearly every pull request: "${negated[0]}" excludes nothing where any one glob is enough.`,
      fix: `Put "${plain[0]}" and "${negated[0]}" under ${better}.`,
    },
  ];
}

function leadingSlash(label: string, { globs, old }: FileCondition, subject: Subject): Mistake[] {
  return globs.flatMap((glob) => {
    const meant = glob.replace(/^\.?\//, '');
    if (meant === glob || !subject.paths.some(subject.glob(meant, old))) return [];
    return {
      message: `"${label}" does not match: paths have no leading "./" or "/", so "${glob}" fits no file.`,
      fix: `Write "${meant}".`,
    };
  });
}

export function mistakeIn(
  label: string,
  rule: Condition,
  matched: boolean,
  subject: Subject,
): Mistake | undefined {
  const find = matched ? strayNegation : leadingSlash;
  return fileConditions(rule).flatMap((files) => find(label, files, subject))[0];
}
