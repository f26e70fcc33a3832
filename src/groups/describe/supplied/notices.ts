import type { Violation } from '../../../core/finding.js';
import { LONGEST_BODY } from '../../../markdown/parts.js';
import { clip } from '../../../support/words.js';
import type { Remark } from './offer.js';

const BY_HAND = 'Edit the description by hand, or empty it to start again.';

function wordsFor({ kind, key, near }: Remark): [message: string, fix: string] {
  const name = `"${clip(key ?? '', 80)}"`;
  const text = key === undefined ? 'The supplied body' : `The text supplied for ${name}`;
  const place = key === undefined ? 'the description' : 'that section';
  switch (kind) {
    case 'edited':
      return [`${text} was not written: a person has edited ${place}.`, BY_HAND];
    case 'answered':
      return [`${text} was not written: a person has written in ${place}.`, BY_HAND];
    case 'removed':
      return [`${text} was not written: a person has replaced or removed ${place}.`, BY_HAND];
    case 'no-ledger':
      return [
        `${text} was not written: a person has removed the hidden pr-ship:describe line, so nothing is added.`,
        BY_HAND,
      ];
    case 'omitted':
      return [
        `${text} was not written: describe.omit lists that part.`,
        "Take it out of describe.omit, or supply the text under the template's heading.",
      ];
    case 'unmatched':
      return [
        `No part or heading is called ${name}, so its text gets a section of its own.`,
        `${near ? `Did you mean "${near}"? ` : ''}\`pr-ship describe --format json\` lists the keys that want an answer as "gaps".`,
      ];
    case 'redacted':
      return [
        `${text} holds what looks like a secret, which is replaced by [redacted].`,
        'Take it out of the text. Revoke it if it is real and others have seen it.',
      ];
    case 'too-long':
      return [
        `The supplied text was not written: the description would pass GitHub's limit of ${LONGEST_BODY.toLocaleString('en')} characters.`,
        'Shorten the text, or move some of it to a comment.',
      ];
    case 'skipped':
      return [
        'The supplied text was not written: another tool, or a newer pr-ship, keeps this description.',
        'Add the text by hand, or as a comment.',
      ];
  }
}

export function noticeOf(remark: Remark): Violation {
  const [message, fix] = wordsFor(remark);
  return { rule: 'describe/incomplete', message, fix };
}
