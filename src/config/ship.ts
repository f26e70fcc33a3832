import * as z from 'zod/mini';
import { key, type SettingsOf, section, text } from '../core/schema.js';

/** Opening is a flow, so no group owns its section. */
export const shipSchema = {
  ship: section('How pull requests are opened.', {
    'integration-branch': key(
      'The branch that everyday work merges into, such as develop. Default: the default branch.',
      text,
    ),
    'release-branch': key(
      'The branch that releases and hotfixes merge into. Default: the default branch.',
      text,
    ),
    'status-name': key(
      'The commit status that a dispatch run posts. Give it the name of the required check.',
      text,
    ),
    'create-issue': key('Create an issue for a new pull request that closes none.', z.boolean()),
    'ready-when-green': key(
      'Mark a draft that pr-ship opened as ready, and request its reviewers, once all checks pass.',
      z.boolean(),
    ),
  }),
};

export type ShipConfig = SettingsOf<typeof shipSchema, 'integration-branch' | 'release-branch'>;
