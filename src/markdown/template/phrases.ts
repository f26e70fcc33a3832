// Lists of phrases, with commas between them. A phrase matches whole words, and may hold:
//
//   bug/fix      either word                    test(s), (the) fix   an optional ending or word
//   submit*      any ending; alone, any word    {1,3}                one to three words
//   change-log   as one word or as two          ^why, related$       the start or end of the text
//   !test        a word that starts otherwise

function wordPattern(word: string): string {
  if (word.startsWith('{')) return String.raw`(?:\w+ )${word}`;
  if (word.startsWith('!')) return String.raw`(?!${word.slice(1)})\w+ `;
  if (/^\([^()]+\)$/.test(word)) return `(?:${wordPattern(word.slice(1, -1))})?`;
  const choices = word.replace(/\((.+?)\)/g, '(?:$1)?').replaceAll('*', String.raw`\w*`);
  return `(?:${choices.replaceAll('/', '|').replaceAll('-', ') ?(?:')}) `;
}

/** A part of a regular expression that matches any of the phrases. */
export function anyPhrase(list: string): string {
  const patterns = list.split(/,\s+/).map((phrase) => {
    const words = phrase.replace(/[^ ^$]+ ?/g, (word) => wordPattern(word.trim()));
    const pattern = words.replace(/ (?=\$?$)/, '');
    // Chinese, Japanese and Korean have no word boundaries that a pattern could see.
    return /^[ -~]+$/.test(phrase) ? String.raw`\b${pattern}\b` : pattern;
  });
  return `(?:${patterns.join('|')})`;
}
