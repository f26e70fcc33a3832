// The kinds of word that the table of confusions names in capitals.

import { wordSet } from '../../../support/word-list.js';

const MODAL = `can cannot can't could couldn't should shouldn't must will won't would wouldn't may
  might shall`;
const DETERMINER = 'the a an your our their its my this these those each every any';
const PREPOSITION = 'of in on at by for from with to into about as via than after before between';
const IRREGULAR_PARTICIPLE = `built chosen done found given known made seen sent shown taken thrown
  written kept`;

const LISTED: Readonly<Record<string, string>> = {
  MODAL,
  DETERMINER,
  PREPOSITION,
  ARTICLE: 'the a an',
  BE: "is are was were be been being isn't aren't wasn't",
  DONT: "don't doesn't didn't",
  SUBJECT: 'i we you they it he she',
  ASKING: 'what which how why when where who',
  OPENER: 'if when because since unless whether but once until',
  WANT: `want wants wanted need needs able unable how try tries trying tried attempt attempts going
    supposed failed fails remember forget possible easy easier order sure`,
  COMPARATIVE: `more less fewer rather greater larger smaller bigger higher lower faster slower
    longer shorter better worse easier simpler older newer wider`,
  /** What a reader owns, and which is no verb after "you". */
  OWNED: `own application applications app apps project projects config configuration computer machine
    system server servers account repository repo database browser device bot choice needs changes
    environment local favorite favourite website editor terminal password data
    code key bot file files particular specific existing`,
  /** Verbs that are no adjectives, and seldom the noun after "be". */
  VERB: `accept access achieve activate add allow append apply assign attach avoid bind calculate
    call cancel change check choose combine compile compute configure connect consider contain
    convert copy create declare decode define delete depend deploy deprecate describe destroy
    detect determine disable display do download enable encode enforce ensure evaluate execute
    exist expect expose extend fail fetch find fix follow generate give handle happen hide ignore
    implement improve include indicate inherit initialize inject insert install integrate invoke
    keep load make manage mean merge migrate modify move need notify obtain occur omit override
    parse pass perform prevent provide publish raise receive reduce register reject relate remove
    rename render replace represent require resolve retrieve return reuse satisfy save see seem
    select send serialize share show skip solve specify store suggest support take tell throw
    treat trigger try understand update use validate want write`,
  FUNCTION: `${MODAL} ${DETERMINER} ${PREPOSITION} and or but if is are was were be it not so then
    yet when that which we you they also else always only until unless all out over up off`,
};

const SETS = new Map(Object.entries(LISTED).map(([name, words]) => [name, wordSet(words)]));
const IRREGULAR = wordSet(IRREGULAR_PARTICIPLE);

export function isOfClass(name: string, word: string): boolean {
  if (name === 'PARTICIPLE') return /^[a-z]+[a-df-z]ed$/.test(word) || IRREGULAR.has(word);
  if (name === 'GERUND') return /[aeiouy].*(?<!th)ing$/.test(word) && word !== 'during';
  if (name === 'WORD') return /^[a-z]/.test(word);
  return SETS.get(name)?.has(word) ?? false;
}
