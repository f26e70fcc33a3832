import fc from 'fast-check';

export const SEED = 20_260_105;

export const SYNTAX = [
  '\n',
  '\n\n',
  '\r\n',
  ' ',
  '`',
  '```',
  '\n```\n',
  '<!--',
  '-->',
  '\n## Why\n',
  '- ',
  '\\',
  '|',
  '@ann',
  '&#64;',
  '[x] ',
  '<',
  '#',
  'Fixes #12',
  '한글',
  '😀',
];
export const MARKERS = [
  '<!-- pr-ship:end summary -->',
  '<!-- pr-ship:begin v1 why 00000000 -->',
  '<!-- pr-ship:labels v1 -->',
];
export const noise = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
