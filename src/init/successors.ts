// What pr-ship does in place of other actions, and which of their settings it has no need of.

import { wordList } from '../support/word-list.js';

export const SEMANTIC_PULL_REQUEST = 'amannn/action-semantic-pull-request';
export const COMMITLINT_ACTION = 'wagoid/commitlint-github-action';
export const LABELER = 'actions/labeler';

export interface Successor {
  readonly does: string;
  /** What the step does in any case, and pr-ship does not. */
  readonly lacks?: string;
  /** Inputs and variables that make no difference. Any other may, unless an importer reads them all. */
  readonly harmless: readonly string[] | 'imported';
  /** Inputs and variables that name a file, which pr-ship reads only in its usual place. */
  readonly file?: {
    readonly settings: readonly string[];
    readonly usual: RegExp;
    readonly home: string;
  };
  /** It is one of the repository's tools, which pr-ship runs because the step does. */
  readonly isEvidence?: true;
}

export const TITLE: Successor = { does: 'pr-ship checks the title', harmless: 'imported' };
export const COMMITS: Successor = {
  does: "pr-ship checks each commit's subject",
  lacks: 'it also judges bodies and footers',
  harmless: 'imported',
};

const SECRETS = 'pr-ship scans every commit for secrets';
const GITLEAKS: Successor = {
  does: SECRETS,
  harmless: wordList(`gitleaks_license gitleaks_version gitleaks_enable_summary
    gitleaks_enable_comments gitleaks_enable_upload_artifact`),
  file: {
    settings: ['gitleaks_config', 'config-path'],
    usual: /^\.gitleaks\.toml$/,
    home: '.gitleaks.toml',
  },
};

function spellchecker(name: string, harmless: string): Successor {
  return { does: `pr-ship runs ${name}`, harmless: wordList(harmless), isEvidence: true };
}

export const SUCCESSORS: ReadonlyMap<string, Successor> = new Map([
  [
    SEMANTIC_PULL_REQUEST,
    { ...TITLE, does: `${TITLE.does}, and also fails a final full stop or over 100 characters` },
  ],
  [COMMITLINT_ACTION, COMMITS],
  [
    'commit-check/commit-check-action',
    {
      does: 'pr-ship checks titles, branches and commits',
      lacks: 'its config is not carried over',
      harmless: 'imported',
    },
  ],
  [
    LABELER,
    {
      does: 'pr-ship applies your .github/labeler.yml, and with labels.create makes new labels',
      harmless: wordList('repo-token sync-labels'),
      file: {
        settings: ['configuration-path'],
        usual: /^\.github\/labeler\.ya?ml$/,
        home: '.github/labeler.yml',
      },
    },
  ],
  ['gitleaks/gitleaks-action', GITLEAKS],
  ['zricethezav/gitleaks-action', GITLEAKS],
  [
    'trufflesecurity/trufflehog',
    { does: SECRETS, lacks: 'it also tries them against their services', harmless: 'imported' },
  ],
  ['streetsidesoftware/cspell-action', spellchecker('cspell', 'github_token inline verbose')],
  ['crate-ci/typos', spellchecker('typos', '')],
  ['codespell-project/actions-codespell', spellchecker('codespell', '')],
  [
    'repo-sync/pull-request',
    { does: 'pr-ship opens pull requests when you run its workflow', harmless: ['github_token'] },
  ],
]);
