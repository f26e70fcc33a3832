import type { Config } from '../../config/config.js';
import { TICKET_KEY, ticketsIn } from '../../conventions/ticket.js';
import { UNFINISHED } from '../../conventions/title/draft.js';
import { TITLE_PRESETS, type TitleSettings } from '../../conventions/title/settings.js';
import { allowsType, styleOf } from '../../conventions/title/style.js';
import { title } from '../../groups/title/index.js';
import { listOf } from '../../support/words.js';
import { habitual, type IsDecided, Trial } from './trial.js';

type Preset = TitleSettings['preset'];

interface Spelling {
  /** Finds a type that is written as the preset writes them. */
  readonly written: RegExp;
  /** The entry of `title.types` that takes any such type. */
  readonly any: string;
}

/** A type that is spelled in this way, perhaps after an emoji, at the start of a title. */
function beforeColon(word: string): RegExp {
  const emoji = String.raw`(?:[^\w\s[(]{1,8} ?|:\w+: )?`;
  return new RegExp(String.raw`^(?<type>${emoji}${word})(?:\(.*\))?!?: `, 'u');
}

const spelled = (word: string): Spelling => ({ written: beforeColon(word), any: `/${word}/` });

const SPELLINGS: Readonly<Partial<Record<Preset, Spelling>>> = {
  conventional: spelled('[a-z][\\w.-]*'),
  commitlint: spelled('[a-z][\\w.-]*'),
  capitalized: spelled('[A-Z][\\w.-]*'),
  upper: spelled('[A-Z][A-Z\\d_.-]*'),
  bracket: { written: /^\[(?<type>[A-Za-z][\w -]*)\]/, any: '/.+/' },
};

/** Where this share of the titles has a type of the repository's own, types name its parts. */
const OPEN_ENDED = 0.3;
/** GitHub's own limit. */
const LONGEST_TITLE = 256;

function withOwnTypes(trial: Trial): Trial {
  const { title: settings } = trial.config;
  const spelling = SPELLINGS[settings.preset];
  if (!spelling) return trial;
  const style = styleOf(settings);
  const types = trial.names
    .flatMap((name) => spelling.written.exec(name)?.groups?.type ?? [])
    .filter((type) => ticketsIn(type).length === 0);
  const used = types.filter((type) => !allowsType(type, style) && !UNFINISHED.test(type));
  const adding = (more: readonly string[], says: string): Trial =>
    trial.ifItHelps({
      layer: { title: { types: [...new Set([...style.types, ...more])] } },
      says,
    });
  // Once there is a list, other names for a type pass only if they are on it.
  const synonyms = types.filter((type) => allowsType(type, style));
  const own = habitual(used);
  // A name in lower case would be given the preset's capital.
  const asWritten = (type: string): string =>
    style.capital && type === type.toLowerCase() ? `/${type}/` : type;
  const listed = adding(
    [...synonyms, ...own.map(asWritten)],
    `Your own types pass: ${listOf(own, 8)}.`,
  );
  const rare = used.filter((type) => !own.includes(type));
  if (used.length < trial.total * OPEN_ENDED || rare.length < trial.many) return listed;
  // Types seen once foretell new ones, which a list would block.
  const examples = listOf([...own, ...rare], 3);
  const open = adding([spelling.any], `Any type passes, since yours vary: ${examples}.`);
  return open.passing > listed.passing ? open : listed;
}

function withLeadingTicket(trial: Trial): Trial {
  return [`\\[${TICKET_KEY}\\]`, `${TICKET_KEY}:?`].reduce((sofar, shape) => {
    const layer = { title: { 'ticket-pattern': `^${shape}` } };
    return sofar.ifItHelps({ layer, says: 'A ticket comes before the type.' });
  }, trial);
}

function withRoom(trial: Trial): Trial {
  const longest = Math.max(0, ...trial.breaking('title/length').map(({ length }) => length));
  const limit = Math.min(Math.ceil(longest / 10) * 10, LONGEST_TITLE);
  const says = `A title may have ${limit} characters.`;
  return trial.ifItHelps({ layer: { title: { 'max-length': limit } }, says }, trial.many);
}

function adjusted(start: Trial): Trial {
  const trial = withRoom(withOwnTypes(withLeadingTicket(start))).forgiving(
    'title/full-stop',
    'A final full stop',
  );
  // Under plain, the case is all that there is to the convention.
  if (trial.config.title.preset !== 'commitlint') return trial;
  return trial.forgiving('title/strict-case', "A capital at the subject's start");
}

/** A trial of each preset, with what it takes to fit these titles. The configured one comes first. */
export function titleTrials(
  names: readonly string[],
  config: Config,
  isDecided: IsDecided,
): [Trial, ...Trial[]] {
  const start = new Trial({ names, check: title.check, isDecided }, config);
  const others = TITLE_PRESETS.filter(
    (preset) => ![config.title.preset, 'commitlint'].includes(preset),
  )
    .map((preset) => start.with({ layer: { title: { preset } }, says: '' }))
    .filter((trial) => trial !== start);
  return [adjusted(start), ...others.map(adjusted)];
}
