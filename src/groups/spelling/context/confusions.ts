// Words that are typed for one another, with the neighbours that leave no doubt. A row is the word
// as typed, the word that was meant, and patterns as `patternOf` reads them.

import { groupBy } from '../../../support/group-by.js';
import { once } from '../../../support/once.js';
import { anyPattern, type Clause } from './pattern.js';

const TABLE = `
  you your: PREPOSITION|VERB|build|up _ own; PREPOSITION|^|VERB|up|check|run|set _ OWNED !DETERMINER|it; in|into|inside|within _ !FUNCTION|$|VERB|GERUND|put|get|have; ^|please|to create|configure|update|add|validate|install|enter _ !FUNCTION|$|VERB|have|get
  your you: _ MODAL|DONT|are|have|want|ARTICLE|your; if|when _ VERB|run DETERMINER|to; help|helps|let|lets|allows _ VERB|to DETERMINER|VERB
  your you're: _ not|going|already|using|trying ARTICLE|to|sure|using|it|this|PARTICIPLE
  you're your: _ own; PREPOSITION _ OWNED
  its it's: _ ARTICLE|not|been|because|your|ok|okay; _ PARTICIPLE|possible|important|easy|better|safe|necessary|time to|that|by
  it's its: _ own; of|on|in|to|with|from|by|into|at|for _ !DETERMINER|not|PARTICIPLE|GERUND|$
  there their: _ own|respective; of|with|by _ OWNED
  their there: _ is|are|was|were|isn't|aren't|exists; _ MODAL be
  they're their: _ own
  who's whose: _ name|value|values|type|key|keys
  then than: COMPARATIVE _ ARTICLE|one|two|zero|once|that|or|GERUND|expected|necessary; rather _; more|less|greater _ !SUBJECT|VERB
  than then: and|^ _ SUBJECT|VERB|MODAL
  that than: rather|greater|larger|smaller|bigger|faster|slower _ ARTICLE|GERUND|or|zero; more|less _ one|once|two
  form from: PARTICIPLE|far|away|apart|comes|come|data|it|them|inherit|inherits _ ARTICLE|your|another|this|scratch; be PARTICIPLE _ WORD
  from form: in the _ of
  to too: BE|still|not|way|^ _ many|much|large|big|small|few|late|short|low|high|often !PARTICIPLE; BE|GERUND|takes|take _ long
  too to: !is|are|was _ be|ARTICLE|VERB; want|wants|need|needs|able|unable|order|trying _ !much|many|long|few|little|$
  to do: !WANT|BE|PARTICIPLE SUBJECT _ not VERB; _ you want|need|have
  by be: MODAL _ PARTICIPLE|able|ARTICLE; MODAL not|also _ PARTICIPLE|able; to _ PARTICIPLE|able
  be by: !MODAL|to|not _ default $|SUBJECT|PREPOSITION|the; PARTICIPLE _ ARTICLE|GERUND
  been be: MODAL _; MODAL not|never|also _
  me be: MODAL|to _ PARTICIPLE PREPOSITION|$
  us use: please|MODAL|to|DONT _ ARTICLE|it|this|your
  user use: MODAL|WANT to _ ARTICLE|it|this; SUBJECT MODAL _
  sue use: MODAL|to|please _ ARTICLE|it|this
  it is: ^|OPENER this|there|it _ ARTICLE|not|no|PARTICIPLE; which|that|what _ not|also PARTICIPLE|ARTICLE
  it if: check|checks|see _ ARTICLE|there|it|we|you WORD
  is it: OPENER _ is|was|has|MODAL|DONT|does; is _ possible
  is if: check|checks|see|only|even _ ARTICLE|it|there|you|we WORD is|are|has|exists
  in is: ^|OPENER it|this|there _ ARTICLE|not|no|PARTICIPLE
  if is: ^|OPENER it|this|there _ ARTICLE|not|no
  id is: ^|OPENER it|there _ ARTICLE|not|no|PARTICIPLE
  if of: number|instead|list|lot|instance|part|kind|set _ GERUND|these|them $|PREPOSITION|DETERMINER
  of if: _ you|we|they|there MODAL|DONT|want|need|is|are|have; returns true|false _ WORD
  of or: true|one _ false|more !WORD; one _ more !than; more _ less $
  of have: could|should|would|must|might _ PARTICIPLE|been
  or of: instead|consists|regardless _ DETERMINER|GERUND; most|some|all|one _ these|them|your WORD
  ans and: WORD _ WORD
  an and: WORD _ then|also|you|we|they|it|the|that|this|so|is|are|will|can|to|with|by WORD; _ yet|then|so SUBJECT|ARTICLE
  and an: BE|PREPOSITION|returns|throws|throw|raises|raise _ error|exception|array|object|instance|example|empty|issue !GERUND|PARTICIPLE
  the there: ^|OPENER _ is|are ARTICLE|no|some|many|several|two
  the they: ^|OPENER|that _ are|were|have|DONT|will|should !keyword|PREPOSITION|$; _ contain|require|provide|exist DETERMINER
  the then: and _ ARTICLE|you|we|it WORD
  the that: !the note|sure|ensure|means|so _ ARTICLE|you|we|this
  not no: _ longer !than; there is|are _ need|way
  no not: MODAL|did _ be|VERB|work|have; does _ exist|have|support; is|are _ PARTICIPLE $|PREPOSITION|yet
  now know: DONT _ WORD; WANT to _ ASKING|if|whether; let me _; let us _ if|what|$
  know known: well|BE|also _ as|to|issue|issues|for; well _ WORD
  knows known: BE _ as|to
  were where: _ SUBJECT MODAL|DONT|are|is|want|need|have
  where were: they|we _ PARTICIPLE|not
  weather whether: _ or not; !the|of _ to|ARTICLE|SUBJECT|this WORD
  loose lose: MODAL|to|DONT|not|you|we _ DETERMINER|data|all|some|precision|information
  loosing losing: _
  chose choose: MODAL|to|please|DONT _
  choose chosen: BE|has|have _ by|for|from|as|$
  affect effect: take|takes|took|no|side|an|any|same _
  affects effects: side _
  effect affect: MODAL|DONT|not _ ARTICLE|your|how|performance|other
  effected affected: BE|not _ by|$
  except accept: MODAL|to|DONT _ ARTICLE|any
  expect except: all|everything|anything|same _ for|that|the
  excepted expected: as|than|BE _
  exits exists: already _; file|directory|it _ already
  exit exist: already _
  exist exists: it|file|directory already _
  build built: _ in function|functions|support|type|types|method|methods; BE _ with|on|using|by|from
  sing sign: plus|minus|dollar|equals|equal _
  safe save: MODAL|to _ DETERMINER|it
  save safe: BE|not _ to VERB|WORD; thread|type _ $
  advice advise: we|i|strongly|please _
  advise advice: some|any|an|your|for _ $|on
  past paste: copy and _
  passed past: in the _ $
  later latter: the _ is|case|one|will|has|can|$
  quite quiet: be|keep|stay _ $
  quiet quite: BE|it's|for _ a|some|often|simple|easy|large|useful
  though through: go|goes|going|pass|passed|passes|iterate|iterates|loop|loops|walk _ DETERMINER|all
  thought through: go|goes|going|pass|passed|passes|iterate|iterates|loop|loops|walk _
  thought though: even _
  through though: even _ SUBJECT|there MODAL|DONT|is|are|was|has|have
  whit with: WORD _ WORD
  with will: it|this|we|you|they|which _ be|not !PARTICIPLE|GERUND|WORD; _ be PARTICIPLE
  well will: it|this|we|you|they|which _ be|not|VERB
  will well: as _ as|$
  what want: you|we|DONT _ to VERB
  wont want: you|we|DONT _ to
  has as: such|well|soon|long _ ARTICLE|possible|SUBJECT
  as has: it|that|which _ been|no
  a as: such|well|same _ ARTICLE; as well|soon|long _ WORD
  his this: ^|PREPOSITION _ is|function|method|project|will|case|file|option|library
  node note: please|also|^ _ that SUBJECT|this|the|if
  not note: please _ that; ^ _ that the|this|if
  mush must: _ be|not|have
  most must: !the|at _ be|not PARTICIPLE|ARTICLE
  may many: how|too _ WORD
  one on: based|depends|depending|rely|relies _ DETERMINER
  once ones: the|other|existing|new _ that|are|$
  than that: note|ensure|ensures|sure|means _
  filed field: ARTICLE|this|each _ name|names|value|values|is|type|of|$
  sure ensure: to _ that
  insure ensure: _ that
  cloud could: SUBJECT _ be|not|use|also
  cam can: SUBJECT _ be|VERB
  an can: you|we|it|they _ be|VERB|also
  ca can: SUBJECT _ be|VERB
  new now: is|are|MODAL _ be|PARTICIPLE PREPOSITION|$|PARTICIPLE
  hot how: _ to VERB
  tow two: ARTICLE|PREPOSITION|are _ WORD
  al all: !et _ the|of|other
  ot to: WORD _ ARTICLE|VERB|be; WANT _ WORD
  ti to: WORD _ ARTICLE|VERB|be; WANT _ WORD
  tp to: WANT|defaults _ WORD
  t to: WANT _ VERB|be
  fo for: PARTICIPLE|support _ WORD
  fo of: WORD _ DETERMINER WORD
  si is: it|this|there|that|which _ WORD
  bu by: PARTICIPLE _ WORD; _ default
  th the: of|in|on|to|for|with|from|is|if|and|when _ !FUNCTION|$; ^ _ WORD
  ad and: WORD _ ARTICLE|then WORD
  nd and: WORD _ ARTICLE|then WORD
  lets let's: ^ _ VERB|say|start|go|look
  let's lets: it|this|which|that _ you|us
  follow follows: as _ $
  suppose supposed: BE|not _ to
  use used: BE _ to|by|for|in|as|with|when|instead
  base based: BE _ on
  belief believe: i|we _
  principal principle: in _ $|SUBJECT
  if in: ^ _ case|order|addition ARTICLE|of|to|you|we
  is in: _ order to; _ case of
  or for: thanks|responsible|useful _ DETERMINER|GERUND
  different difference: the|key|main|only|no _ between|is
  even event: ARTICLE _ loop|handler|listener|emitter
  event even: _ though
  util until: wait|waits|block|blocks _ WORD
  non none: _ of|is|are
  out our: _ own; ^|PREPOSITION _ OWNED
  our out: figure|find|check|filter|turns|point _ ASKING|ARTICLE|that|if
  bee be: MODAL|to _
  its is: it|this _ ARTICLE|not|PARTICIPLE
  were we're: ^|OPENER _ going|using|trying|done|not to|ARTICLE
`;

const rows = once(() => {
  const read = [...TABLE.matchAll(/^ +(\S+) (.+): (.+)$/gm)].map(
    ([, typed, meant = '', patterns = '']) => ({
      typed,
      meant,
      fits: anyPattern(...patterns.split('; ')),
    }),
  );
  return groupBy(read, ({ typed }) => typed);
});

/** The word that the neighbours call for, if it is another that is often confused with this one. */
export function confusedWith(clause: Clause, at: number): string | undefined {
  const own = rows().get(clause[at]);
  return own?.find(({ fits }) => fits(clause, at))?.meant;
}
