import { UserError } from '../support/errors.js';

export interface ConfigProblem {
  /** Names the file and the key. */
  readonly message: string;
  readonly fix: string;
  readonly line?: number;
}

/** Everything that is wrong with one config, so that it can be mended in one go. */
export class ConfigError extends UserError {
  readonly problems: readonly ConfigProblem[];

  constructor(problems: readonly ConfigProblem[]) {
    const distinct = (texts: string[]): string => [...new Set(texts)].join('\n');
    super(
      distinct(problems.map(({ message }) => message)),
      distinct(problems.map(({ fix }) => fix)),
    );
    this.problems = problems;
  }
}
