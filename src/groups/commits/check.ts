import type { Commit } from '../../change/change.js';
import { isMerge } from '../../change/commits.js';
import { isCopilotPlan } from '../../conventions/bots.js';
import { type Noise, noiseIn } from '../../conventions/commits/noise.js';
import { isListed } from '../../conventions/name-lists.js';
import { checkTitle } from '../../conventions/title/check.js';
import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Violation } from '../../core/finding.js';
import { type Grading, grade, isOn } from '../../core/grade.js';
import { shortSha } from '../../support/words.js';
import type { CommitsContext } from './settings.js';

const REWORD = 'with git rebase --interactive';

const ADVICE: Readonly<Record<Noise, { problem: string; fix: string }>> = {
  fixup: {
    problem: 'is meant to be folded into another',
    fix: 'Run git rebase --interactive --autosquash before merging, or squash on merge.',
  },
  wip: {
    problem: 'is marked as unfinished',
    fix: `Finish it and reword it ${REWORD}, or squash on merge.`,
  },
  vague: {
    problem: 'does not say what it changes',
    fix: `Reword it or fold it into the commit that it mends ${REWORD}, or squash on merge.`,
  },
};

function noiseViolations({ sha, subject }: Commit): Violation[] {
  const noise = noiseIn(subject);
  if (noise === undefined) return [];
  const { problem, fix } = ADVICE[noise];
  const message = `Commit ${shortSha(sha)} ${problem}: "${subject}".`;
  return [{ rule: `commits/${noise}`, message, fix, commit: sha }];
}

/** One violation for a subject that would fail as a title, pointing at its first error. */
function subjectViolations({ sha, subject }: Commit, config: TitleConfig & Grading): Violation[] {
  // Turning off the check of the title itself leaves its rules in force for commits.
  const { title: _group, ...rules } = config.rules;
  const strict = { ...config, rules };
  const errors = grade(checkTitle(subject, strict), strict).filter(
    (finding) => finding.severity === 'error',
  );
  if (!errors[0]) return [];
  const { severity: _severity, ...first } = errors[0];
  const problems = errors.map(({ message }) => message.replace(/^The title/, 'It')).join(' ');
  return [
    {
      ...first,
      rule: 'commits/subject',
      message: `The subject of commit ${shortSha(sha)} breaks the title rules. ${problems}`,
      fix: `${first.fix} Reword the commit ${REWORD}.`,
      commit: sha,
    },
  ];
}

export function checkCommits({ change, config }: CommitsContext): Violation[] {
  const checksSubjects = isOn('commits/subject', config);
  return change.commits
    .filter((commit) => !isMerge(commit) && !isCopilotPlan(commit))
    .filter((commit) => !isListed(commit.subject, config.commits.ignore, 'commits.ignore'))
    .flatMap((commit) => {
      // A fixup's subject is git's, and goes away when the fixup is applied.
      const judged = checksSubjects && noiseIn(commit.subject) !== 'fixup';
      return [...noiseViolations(commit), ...(judged ? subjectViolations(commit, config) : [])];
    });
}
