// A verb in a form that the word before it rules out: "will returns", "can be access", "it provide".

import { wordSet } from '../../../support/word-list.js';
import type { Vocabulary } from '../dictionary.js';
import { isOfClass } from './classes.js';
import { anyPattern, type Clause } from './pattern.js';

// In a question the subject follows the auxiliary: "how can tests fail?"
const needsPlain = anyPattern(
  '!ASKING|DETERMINER|^|or|at|nor|so|as|neither MODAL _ !be|VERB',
  'MODAL|do|does|did not _',
  'MODAL also|only|always|never|now|still|automatically _',
  'DONT _',
);
const needsInfinitive = anyPattern('WANT to _ DETERMINER|it|them|with');
const needsParticiple = anyPattern(
  'MODAL|to be _ PREPOSITION|$|DETERMINER|when|if|and|using|with|once|only|automatically|here|later|directly|again',
  'MODAL not|also|only be _',
  'has|have been _',
  '!there is|are|was|were _ by|from|in|via|when|as|with|for',
  'is|are not _ by|in|$|yet|for|on',
  '!there is|are|be automatically|now|already|only|also _ PREPOSITION|$',
);
const needsThirdPerson = anyPattern(
  '^|OPENER it _',
  '^ this _ ARTICLE|you|us',
  '^ this method|function|class|option|library|module _ DETERMINER|you|all',
);
const disagrees = anyPattern('^|OPENER|that you|we|they _', 'MODAL you|we _');

const IRREGULAR: Readonly<Record<string, string>> = {
  bind: 'bound',
  choose: 'chosen',
  hide: 'hidden',
  show: 'shown',
  understand: 'understood',
  do: 'done',
  find: 'found',
  give: 'given',
  keep: 'kept',
  make: 'made',
  mean: 'meant',
  override: 'overridden',
  see: 'seen',
  send: 'sent',
  take: 'taken',
  tell: 'told',
  throw: 'thrown',
  write: 'written',
};
/** They end like a verb's form, and are none. */
const UNINFLECTED = wordSet('this its towards besides sometimes perhaps needs');

/** The plain verb that a word in -s or -ed is a form of. */
function plainOf(word: string, vocabulary: Vocabulary): string | undefined {
  if (word === 'has') return 'have';
  if (!/^[a-z]{2,}(?:[^su]s|[^e]ed)$/.test(word) || UNINFLECTED.has(word)) return undefined;
  const endings = [/.$/, /e[sd]$/, /(?<=(.))\1ed$/];
  const stems = [...endings.map((end) => word.replace(end, '')), word.replace(/ie[sd]$/, 'y')];
  const gerundsOf = (stem: string) => [`${stem.replace(/e$/, '')}ing`, `${stem}${stem.at(-1)}ing`];
  const isVerb = (stem: string): boolean =>
    stem !== word && vocabulary.has(stem) && gerundsOf(stem).some(vocabulary.has);
  return stems.find((stem) => isOfClass('VERB', stem)) ?? stems.find(isVerb);
}

function participleOf(verb: string): string {
  if (/(?:skip|omit|occur)$/.test(verb)) return `${verb}${verb.at(-1)}ed`;
  return IRREGULAR[verb] ?? `${verb.replace(/e$/, '').replace(/(?<![aeiou])y$/, 'i')}ed`;
}

function thirdPersonOf(verb: string): string {
  return `${verb.replace(/([^aeiou])y$/, '$1ie').replace(/[so]$/, '$&e')}s`;
}

/** The forms of a verb that would fit where it stands, if its own does not. */
export function verbFormsFor(clause: Clause, at: number, vocabulary: Vocabulary): string[] {
  const word = clause[at] ?? '';
  if (isOfClass('VERB', word)) {
    if (needsParticiple(clause, at)) return [participleOf(word)];
    return needsThirdPerson(clause, at) ? [thirdPersonOf(word)] : [];
  }
  const isPast = word.endsWith('ed');
  if (!isPast && !word.endsWith('s')) return [];
  const isWrong =
    needsPlain(clause, at) || needsInfinitive(clause, at) || (!isPast && disagrees(clause, at));
  const plain = isWrong ? plainOf(word, vocabulary) : undefined;
  if (!plain) return [];
  return isPast ? [plain, `be ${word}`] : [plain];
}
