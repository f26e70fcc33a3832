import type { Commit } from '../../change/change.js';
import { isMerge, nameOf } from '../../change/commits.js';
import { isBotName, isCopilotPlan } from '../../conventions/bots.js';
import { type Noise, noiseIn } from '../../conventions/commits/noise.js';
import { isListed } from '../../conventions/name-lists.js';
import { checkTitle, repairTitle } from '../../conventions/title/check.js';
import type { TitleConfig } from '../../conventions/title/settings.js';
import { toolOf } from '../../conventions/tools.js';
import type { Violation } from '../../core/finding.js';
import { type Grading, grade, isOn } from '../../core/grade.js';
import type { RuleId } from '../../core/rule.js';
import { capitalise, shortSha } from '../../support/words.js';
import type { CommitsContext } from './settings.js';

const REWORD = 'with git rebase --interactive';

/** A commit that is yet to be made needs no rebase. */
const RETYPE = 'Give it another message.';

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

function noiseViolations(commit: Commit): Violation[] {
  const { sha, subject, staged } = commit;
  const noise = noiseIn(subject);
  if (noise === undefined) return [];
  const { problem, fix } = ADVICE[noise];
  const message = `${capitalise(nameOf(commit))} ${problem}: "${subject}".`;
  return [{ rule: `commits/${noise}`, message, fix: staged ? RETYPE : fix, commit: sha }];
}

/** One violation for a subject that would fail as a title, pointing at its first error. */
function subjectViolations(
  commit: Commit,
  rule: RuleId,
  config: TitleConfig & Grading,
): Violation[] {
  const { sha, subject, staged } = commit;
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
      rule,
      message: `The subject of ${nameOf(commit)} breaks the title rules. ${problems}`,
      fix: `${first.fix} ${staged ? RETYPE : `Reword the commit ${REWORD}.`}`,
      commit: sha,
    },
  ];
}

function mismatchViolations(
  { sha, subject, staged }: Commit,
  { proposal, config }: CommitsContext,
): Violation[] {
  const title = config.title.fix ? repairTitle(proposal.title, config) : proposal.title;
  if (subject.trim() === title.trim()) return [];
  return [
    {
      rule: 'commits/lone-title',
      message: `The only commit${staged ? '' : `, ${shortSha(sha)},`} has another subject than the title: "${subject}".`,
      fix: `Edit the title, or reword the commit${staged ? '' : ' with git commit --amend'}. A squash may take either.`,
      commit: sha,
    },
  ];
}

/** The rule by which a commit's subject is held to the title rules, if one is on. */
function subjectRule(commit: Commit, isLone: boolean, config: Grading): RuleId | undefined {
  // A fixup's subject is git's, and goes away when the fixup is applied.
  if (isOn('commits/subject', config) && noiseIn(commit.subject) !== 'fixup')
    return 'commits/subject';
  return isLone && isOn('commits/lone-subject', config) ? 'commits/lone-subject' : undefined;
}

export function checkCommits(context: CommitsContext): Violation[] {
  const { change, config, proposal } = context;
  const commits = change.commits.filter((commit) => !isMerge(commit));
  const isLone = commits.length === 1;
  const isTools = toolOf(proposal) !== undefined;
  return commits
    .filter((commit) => !isCopilotPlan(commit))
    .filter((commit) => !isListed(commit.subject, config.commits.ignore, 'commits.ignore'))
    .flatMap((commit) => {
      const rule = subjectRule(commit, isLone, config);
      const comparesTitle = isLone && isOn('commits/lone-title', config);
      const cap = isTools && isBotName(commit.author.name) && ({ atMost: 'warning' } as const);
      return [
        ...noiseViolations(commit),
        ...(rule ? subjectViolations(commit, rule, config) : []),
        ...(comparesTitle ? mismatchViolations(commit, context) : []),
      ].map((violation) => ({ ...violation, ...cap }));
    });
}
