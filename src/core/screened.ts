import type { Forge } from './forge.js';
import { type Redactor, screenAll } from './redactor.js';

/**
 * The forge, with the redactor before each call that publishes a text of pr-ship's making. A pull
 * request's title and body hold a person's words too, so the gate sees to those.
 */
export function screened(forge: Forge, redactor: Redactor): Forge {
  const { screen } = redactor;
  return {
    ...forge,
    createIssue: (issue) => forge.createIssue(screenAll(issue, redactor)),
    addComment: (pull, body) => forge.addComment(pull, screen(body)),
    editComment: (id, body) => forge.editComment(id, screen(body)),
    postStatus: (sha, status) =>
      forge.postStatus(sha, { ...status, description: screen(status.description ?? '') }),
  };
}
