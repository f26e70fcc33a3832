import { once } from '../../support/once.js';

// The list of misspellings was made for prose, and takes some right words for wrong ones.

/** English, or a spelling that dictionaries accept. */
const ENGLISH =
  'advices algebraical binominal cancelations colinear collapsable combatting commutated conveyer ' +
  'discernable extendible focusses formant glamourous heterogenous leafs lightyear payed planed ' +
  'precess raison refocussed removeable reoccurrence scaleable slippy thingie thru transferrable ' +
  'vermillion vertexes';

/** Terms and names of programming: `O_WRONLY`, the `optin` flag, Python's `asend`, TestNG. */
const TECHNICAL =
  'aranges arange asend assertin atend controllen countr crypted datas defint ' +
  'dfault enumerables espace exportas excluder exportfs fillin hashi implicits importas indx inport ' +
  'invokable invokee lamda lowcase mmaped mmaping mport numer optin optins paeth parm parms passin ' +
  'ratatui referers seeked slicings spawnve stati symplify synopsys systm testng tolen ttest updator wronly';

/** Words so frequent that a slip is likelier than an abbreviation that looks like one. */
const COMMON =
  'the and for not you are was has had have can will with that this from than then they them ' +
  'what when who now new one our out its only also does but any';

const words = once(() => ({
  real: new Set(`${ENGLISH} ${TECHNICAL}`.split(' ')),
  common: new Set(COMMON.split(' ')),
}));

export function isRealWord(word: string): boolean {
  return words().real.has(word.toLowerCase());
}

export function isCommonWord(word: string): boolean {
  return words().common.has(word);
}
