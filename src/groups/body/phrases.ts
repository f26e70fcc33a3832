import { phraseList } from '../../support/word-list.js';

/** The default of `body.phrases`: words that a description says as well without. */
export const PHRASES: readonly string[] = phraseList(`this PR adds, this PR introduces,
  this PR implements, this PR aims to, this pull request adds, this pull request introduces,
  this pull request implements, this pull request aims to, easy to, best practices, comprehensive,
  seamless, seamlessly, leverage, leverages, leveraging, delve into, production-ready, it is worth noting,
  it's worth noting, it is important to note, it's important to note, in conclusion,
  readability and maintainability, clarity and maintainability, let me know if you`);
