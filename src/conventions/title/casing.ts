import { wordSet } from '../../support/word-list.js';
import { capitalise, uncapitalise } from '../../support/words.js';
import { CASELESS_SCRIPT, firstWord, verbOf } from '../english.js';
import { commitlintRefusesCase } from './commitlint.js';
import type { Style } from './style.js';

/** Names that often open a subject and keep their capital. */
const PROPER_NAMES = wordSet(`Alpine Android Angular Apache Apple Arabic Astro Azure Babel Bash Bun
  Chrome Chromium Claude Cloudflare Codecov Copilot Cypress Dart Debian Deno Dependabot Django
  Docker Dockerfile Dutch Electron English Firefox Flutter French German Git Go Google Gradle Helm
  Homebrew Java Jest Kafka Korean Kotlin Kubernetes Lambda Laravel Linux Makefile Markdown Maven
  Microsoft Netlify Node Nuxt Playwright Postgres Prettier Prisma Python Rails React Redis Renovate
  Ruby Rust Safari Sentry Slack Spanish Storybook Stripe Svelte Swift Tailwind Terraform Travis
  Turkish Ubuntu Unicode Unix Vercel Vite Vitest Vue Webpack Windows Xcode Yarn Zod Zsh`);
const LANGUAGE = /^\w+(?:ese|ian)$/;
/** Names that keep their small letter. */
const SMALL_NAMES = wordSet('curl esbuild mypy nginx npm npx pip pnpm pytest systemd uv webpack');

function opensWithWrongCase(subject: string, style: Style): boolean {
  if ((style.capital ? /^[A-Z]/ : /^[a-z]/).test(subject)) return false;
  const word = /^\p{L}[\p{Ll}']*(?:-\p{Ll}+)*(?= |$|,|(?:\([^()]*\))?!?: )/u.exec(subject)?.[0];
  if (word === undefined || CASELESS_SCRIPT.test(subject)) return false;
  if (style.capital) return word !== capitalise(word) && !SMALL_NAMES.has(word);
  if (word === uncapitalise(word) || PROPER_NAMES.has(word) || LANGUAGE.test(word)) return false;
  if (verbOf(word)) return true;
  // "Date Picker", "Node 20" and "Tooltip component" are names; "I" and "X" are not words to lower.
  return (
    !/^ (?:[\p{Lu}\d]|component)/u.test(subject.slice(word.length)) && /^(?:A|..+)$/.test(word)
  );
}

/** Whether the subject's first letter goes against the preset. Acronyms and identifiers do not. */
export function hasWrongCase(subject: string, style: Style): boolean {
  return style.settings.preset === 'commitlint'
    ? commitlintRefusesCase(subject)
    : opensWithWrongCase(subject, style);
}

/** Whether changing the first letter is sure to spoil no name. */
export function isSafeToRecase(subject: string): boolean {
  const word = firstWord(subject);
  return word !== undefined && verbOf(word) !== undefined;
}

export function recase(subject: string, style: Style): string {
  if (!hasWrongCase(subject, style)) return subject;
  if (opensWithWrongCase(subject, style)) {
    return style.capital ? capitalise(subject) : uncapitalise(subject);
  }
  // commitlint refuses a name's capital too, but not once the name is in backticks.
  return subject.replace(/^(?:[\w./-]*\w|\p{L}+)/u, '`$&`');
}
