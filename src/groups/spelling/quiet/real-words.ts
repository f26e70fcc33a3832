// The list of misspellings was made for prose, and takes some right words for wrong ones.

import { wordSet } from '../../../support/word-list.js';

/** English, or a spelling that dictionaries accept. */
const ENGLISH = wordSet(`advices algebraical binominal cancelations colinear collapsable combatting
  commutated conveyer discernable extendible focusses formant glamourous heterogenous leafs
  lightyear payed planed precess raison refocussed removeable reoccurrence scaleable slippy thingie
  thru transferrable vermillion vertexes`);

/** Terms and names of programming: `O_WRONLY`, the `optin` flag, Python's `asend`, TestNG. */
const TECHNICAL = wordSet(`aranges arange asend assertin atend controllen countr crypted datas
  defint dfault enumerables espace exportas excluder exportfs fillin hashi implicits importas indx
  inport invokable invokee lamda lowcase mmaped mmaping mport numer optin optins paeth parm parms
  passin ratatui referers seeked slicings spawnve stati strnlen suptitle symplify synopsys systm
  testng tolen ttest uint updator wronly`);

export function isRealWord(word: string): boolean {
  return ENGLISH.has(word.toLowerCase()) || TECHNICAL.has(word.toLowerCase());
}
