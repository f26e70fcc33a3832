import { checkSpelling } from '../../../src/groups/spelling/check.js';
import { contextOf } from '../../support/context.js';
import { type Files, Repo } from '../../support/repo.js';

export interface Scene {
  base?: Files;
  settings?: string;
  title?: string;
  message?: string;
}

/** The spelling findings of one commit that writes these files. */
export async function findingsOf(files: Files, scene: Scene = {}) {
  const { base, settings, title = 'docs: add notes', message = 'docs: add notes' } = scene;
  const repo = Repo.create(base).branch('work');
  repo.commit(message, files);
  return checkSpelling(await contextOf(repo, { settings, proposal: { title } }));
}

export async function wordsOf(files: Files, scene?: Scene) {
  return (await findingsOf(files, scene)).map(({ message }) => message.split('"')[1]);
}
