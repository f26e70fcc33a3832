import type { Rules } from '../../core/finding.js';

export const titleRules = {
  'title/format': { level: 'error', summary: 'The title must have the shape of its preset.' },
  'title/type': { level: 'error', summary: 'The title must start with an allowed type.' },
  'title/scope': { level: 'error', summary: 'The scope must be one that the config allows.' },
  'title/subject': {
    level: 'error',
    summary: 'The title must have a subject, matching the configured pattern.',
  },
  'title/ticket': { level: 'error', summary: 'The title must name a ticket, if so configured.' },
  'title/full-stop': { level: 'error', summary: 'The title must not end with a full stop.' },
  'title/length': { level: 'error', summary: 'The title must fit the length limit.' },
  'title/strict-case': {
    level: 'error',
    summary: 'The subject must start in the case that the commitlint or plain preset demands.',
  },
  'title/long': { level: 'warning', summary: 'The title should fit in 72 characters.' },
  'title/case': {
    level: 'warning',
    summary: 'The subject should start in the case of its preset.',
  },
  'title/imperative': { level: 'warning', summary: 'The subject should read as a command.' },
  'title/vague': { level: 'warning', summary: 'The subject should say what changes.' },
} as const satisfies Rules;
