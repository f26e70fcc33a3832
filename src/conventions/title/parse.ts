import type { Commit } from '../../change/change.js';
import { hasBreakingFooter, isRevert } from '../commits/message.js';
import { bareType, meaningOf } from '../types.js';
import { draftOf } from './draft.js';
import { intendedType, isType, readHeader } from './header.js';
import type { TitleConfig } from './settings.js';
import { type Style, styleOf } from './style.js';

interface TitleParts {
  /** In lower case, without emoji. Another name for a type, such as `feature`, gives the type. */
  readonly type?: string;
  readonly scope?: string;
  readonly breaking: boolean;
  /** The whole text when it has no type, or is a revert button's title. */
  readonly subject: string;
}

/** What a title or commit subject says, whichever preset it follows and however well. */
export function titleParts(text: string, config: TitleConfig): TitleParts {
  if (isRevert(text)) return { type: 'revert', breaking: false, subject: text.trim() };
  const style = styleOf(config.title);
  const header = readHeader(text, style);
  const word = header.type?.text;
  if (word === undefined || !isType(word, style)) {
    return { breaking: header.breaking, subject: text.trim() };
  }

  const scopes = header.scopes.map((scope) => scope.text.trim()).filter(Boolean);
  return {
    type: bareType(intendedType(word, style) ?? meaningOf(word) ?? word),
    ...(scopes.length > 0 && { scope: scopes.join(',') }),
    breaking: header.breaking,
    subject: header.subject.text,
  };
}

/** Whether a commit says that it breaks something, in a footer or in its subject. */
export function isBreaking(commit: Commit, style: Style): boolean {
  if (hasBreakingFooter(commit)) return true;
  const { subject } = commit;
  return /!|^breaking/i.test(subject) && draftOf(subject, style).breaking;
}
