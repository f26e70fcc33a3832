import type { ClassifiedFile } from '../../../project/changed-files.js';
import { named } from '../../../project/file-kinds.js';
import { isTranslation } from './language.js';

const DATA = `
  *.svg *.pem *.crt *.key *.asc *.csv *.tsv *.dic *.aff *.patch *.diff *.po *.xlf *.xliff *.har
  *.jsonl *.ndjson *.geojson *.arff *.pbxproj`;
const OUTPUT = '*.golden *.log *.out *.output *.stdout *.stderr *.cast cassettes/ vcr_cassettes/';
const PEOPLE = /(?:^|\/)(?:AUTHORS|CONTRIBUTORS|MAINTAINERS|CODEOWNERS|THANKS)(?:\.\w+)?$/;
const CREDITS = named('.mailmap .all-contributorsrc CITATION.cff .zenodo.json *.bib *names.txt');
/** The config and word lists of spellcheckers, ours included, are full of misspellings on purpose. */
const WORD_LISTS = `
  cspell* .cspell* _cspell* .cspell/ codespell* .codespell* _codespell* typos.toml .typos.toml
  _typos.toml *words.txt *wordlist.txt *dictionary.txt pr-ship.yml pr-ship.yaml`;
const NOT_ENGLISH = [named(DATA, 'i'), named(OUTPUT, 'i'), named(WORD_LISTS, 'i'), PEOPLE, CREDITS];

/** Whether its kind or its path shows that the file holds no English of the author's. */
export function isUnchecked({
  path,
  machineWritten,
}: Pick<ClassifiedFile, 'path' | 'machineWritten'>): boolean {
  return machineWritten || isTranslation(path) || NOT_ENGLISH.some((names) => names.test(path));
}
