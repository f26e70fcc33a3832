// Right words that writing about software has hardly any use for, each one slip from a frequent one.

import { wordList } from '../../../support/word-list.js';

const PAIRS = wordList(`
  abut:about asses:assess bellow:below bowser:browser braking:breaking brining:bringing
  calender:calendar carless:careless cashed:cached chancing:changing complied:compiled
  complier:compiler coped:copied costumer:customer crated:created crating:creating
  deference:difference defiantly:definitely depreciated:deprecated dose:does ether:either
  filet:file filets:files fir:for fist:first fro:for grater:greater heath:health
  impotent:important lager:larger manger:manager massage:message massages:messages mater:matter
  mather:matter minuets:minutes nodules:modules patten:pattern pease:please pervious:previous
  pleas:please posses:possess preform:perform preformed:performed preforming:performing
  preforms:performs pubic:public quarry:query retune:return retuned:returned retunes:returns
  sate:state sates:states scaping:escaping scrip:script sever:server severs:servers shat:that
  sill:still singe:single singed:signed sown:shown spit:split stared:started staring:starting
  statue:status sting:string stings:strings tat:that thar:that thee:the thew:the tine:time tot:to
  tread:thread treads:threads trough:through tuns:turns unites:units vale:value vales:values
  verity:verify wan:want waring:warning warring:warning wen:when wether:whether whet:when
  widow:window widows:windows wight:weight wights:weights wile:while wince:since wining:winning
  wit:with witch:which withe:with wok:work woks:works wold:would wort:worth writ:write yow:you`);

const MEANT = new Map(PAIRS.map((pair) => [pair.split(':')[0], pair.split(':')[1]]));

export function frequentWordFor(word: string): string | undefined {
  return MEANT.get(word);
}
