import type { Git } from '../change/git.js';
import type { Config } from '../config/config.js';
import { withoutPullNumber } from '../conventions/commits/message.js';
import { hasError } from '../conventions/fault.js';
import { inspectTitle } from '../conventions/title/inspect.js';
import { TITLE_PRESETS, type TitleSettings } from '../conventions/title/settings.js';
import { styleOf } from '../conventions/title/style.js';

const SAMPLE = 100;
const ENOUGH = 10;

/** Warns, before anyone is blocked, if most of the repository's own history would fail as titles. */
export async function historyNotes(git: Git, config: Config): Promise<string[]> {
  const { title } = config;
  const args = [
    'log',
    `--max-count=${SAMPLE}`,
    '--no-merges',
    '--no-show-signature',
    '--format=%s',
  ];
  const subjects = ((await git.maybe(args)) ?? '').split('\n').map(withoutPullNumber);
  const passing = (preset: TitleSettings['preset']): number => {
    const style = styleOf({ ...title, preset });
    return subjects.filter((subject) => !hasError(inspectTitle(subject, style), config)).length;
  };
  const now = passing(title.preset);
  if (subjects.length < ENOUGH || now * 2 >= subjects.length) return [];
  // plain passes `Feat: add x` too, so it comes last and the first good fit wins.
  const better = TITLE_PRESETS.find((preset) => passing(preset) * 3 >= subjects.length * 2);
  const advice = better
    ? `With title: { preset: ${better} } in the config, ${passing(better)} would.`
    : 'Set title.types, or start with rules: { title: warning }.';
  return [
    `Only ${now} of the last ${subjects.length} commit subjects would pass as titles. ${advice}`,
  ];
}
