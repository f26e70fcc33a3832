import { describe, expect, it } from 'vitest';
import { fill, madeUpToken } from '../../../support/credentials.js';
import type { Files } from '../../../support/repo.js';
import { findingsOf, pullRequest, verdictsOf } from '../support.js';

const token = madeUpToken();
const files = { 'a.sh': `GH=${token} # seed`, 'b.py': `api_key = "${fill('{b32}')}"` };
const [TOKEN, GENERIC] = ['error secrets/token a.sh:1', 'error secrets/generic b.py:1'];

function withConfig(toml: string, added: Files = files) {
  return verdictsOf(pullRequest([added], { '.gitleaks.toml': toml }));
}

describe('.gitleaksignore', () => {
  it.each([
    ['a.sh:github-pat:1', [GENERIC]],
    ['# known\r\n\r\n  b.py:generic-api-key:1  \r\n', [TOKEN]],
    ['a.sh:github-pat:2', [TOKEN, GENERIC]],
    ['a.sh:aws-access-token:1', [TOKEN, GENERIC]],
    [`${'1'.repeat(40)}:a.sh:github-pat:1`, [TOKEN, GENERIC]],
  ])('with %j', async (entries, expected) => {
    expect(await verdictsOf(pullRequest([files], { '.gitleaksignore': entries }))).toEqual(
      expected,
    );
  });

  it('honours an entry that names the commit', async () => {
    const repo = pullRequest([files]);
    const entry = `${repo.sha()}:a.sh:github-pat:1`;
    repo.checkout('main').commit('chore: ignore a key', { '.gitleaksignore': entry });
    expect(await verdictsOf(repo.checkout('feat/sample'))).toEqual([GENERIC]);
  });

  it('is not read from the pull request', async () => {
    const repo = pullRequest([{ ...files, '.gitleaksignore': 'a.sh:github-pat:1' }]);
    expect(await verdictsOf(repo)).toEqual([TOKEN, GENERIC]);
  });
});

describe('allow-lists in .gitleaks.toml', () => {
  it.each([
    ["[allowlist]\npaths = ['''(?i)\\.SH$''']", [GENERIC]],
    ["[[allowlists]]\nregexes = ['^ghp_']", [GENERIC]],
    ["[[allowlists]]\nregexTarget = 'line'\nregexes = ['# seed$']", [GENERIC]],
    ["[[allowlists]]\nregexTarget = 'match'\nregexes = ['^api_key']", [TOKEN]],
    [`[[allowlists]]\nstopwords = ['${token.slice(8, 14).toUpperCase()}']`, [GENERIC]],
    ["[[allowlists]]\ncondition = 'AND'\npaths = ['.']\nregexes = ['^ghp_']", [GENERIC]],
    ["[[allowlists]]\ncondition = 'AND'\npaths = ['py$']\nregexes = ['^ghp_']", [TOKEN, GENERIC]],
    ["[[allowlists]]\ntargetRules = ['github-pat']\npaths = ['.']", [GENERIC]],
    ["[[rules]]\nid = 'generic-api-key'\n[[rules.allowlists]]\npaths = ['.']", [TOKEN]],
    ["[[rules]]\nid = 'github-pat'\n[rules.allowlist]\npaths = ['.']", [GENERIC]],
    ["[extend]\nuseDefault = true\ndisabledRules = ['generic-api-key']", [TOKEN]],
    ["title = 'No extend: the built-in detectors stay on'", [TOKEN, GENERIC]],
  ])('%j', async (toml, expected) => {
    expect(await withConfig(toml)).toEqual(expected);
  });
});

describe('rules in .gitleaks.toml', () => {
  const rule = "[[rules]]\nid = 'acme'\nregex = '''(?i)acme-(\\d{6})'''\n";
  const added = { 'a.txt': 'x\nACME-111111\n\n\nacme-480215 realm' };
  const [FIRST, SECOND] = ['error secrets/custom a.txt:2', 'error secrets/custom a.txt:5'];

  it.each([
    ['', [FIRST, SECOND]],
    ["keywords = ['ACME']", [FIRST, SECOND]],
    ["keywords = ['other']", []],
    ['entropy = 2', [SECOND]],
    ["path = 'py$'", []],
    ["[[rules.allowlists]]\nregexes = ['^1+$']", [SECOND]],
    [
      "[[rules.required]]\nid = 'realm'\nwithinLines = 1\n[[rules]]\nid = 'realm'\nregex = 'realm'\nskipReport = true",
      [SECOND],
    ],
  ])('applies a rule with %j', async (more, expected) => {
    expect(await withConfig(rule + more, added)).toEqual(expected);
  });

  it('follows extend.path', async () => {
    const base = { '.gitleaks.toml': "[extend]\npath = './ci/base.toml'", 'ci/base.toml': rule };
    expect(await verdictsOf(pullRequest([added], base))).toEqual([FIRST, SECOND]);
  });

  it('forbids the files that a rule without a pattern names', async () => {
    const toml = "[[rules]]\nid = 'vpn'\npath = '\\.ovpn$'";
    expect(await withConfig(toml, { 'a.ovpn': 'client' })).toEqual(['error secrets/file a.ovpn:1']);
  });

  it('gives one finding where a rule and a detector agree', async () => {
    expect(await withConfig("[[rules]]\nid = 'gh'\nregex = 'GH=\\w+'")).toEqual([TOKEN, GENERIC]);
  });

  it('cannot be hung by a pattern', async () => {
    const toml = "[[rules]]\nid = 'slow'\nregex = '(a+)+b'";
    expect(await withConfig(toml, { 'a.txt': 'a'.repeat(50_000) })).toEqual([]);
  });
});

describe('a broken .gitleaks.toml', () => {
  it.each(['[[rules', "[[rules]]\nid = 'a'\nregex = '('", "[extend]\npath = 'gone.toml'"])(
    'fails the run, and the scan goes on: %j',
    async (toml) => {
      expect(await withConfig(toml)).toEqual(['error run/config .gitleaks.toml', TOKEN, GENERIC]);
    },
  );

  it('does not block the pull request that mends it', async () => {
    const repo = pullRequest([{ '.gitleaks.toml': '' }], { '.gitleaks.toml': '[[rules' });
    expect(await findingsOf(repo)).toMatchObject([{ rule: 'run/config', severity: 'warning' }]);
  });
});

it('matches the name too for a vendor that gitleaks reports under its generic rule', async () => {
  const toml = "[[allowlists]]\nregexTarget = 'match'\nregexes = ['api_key']";
  const added = { 'b.py': `api_key = "${madeUpToken('segment-token')}"` };
  expect(await withConfig(toml, added)).toEqual([]);
  expect(await withConfig('', added)).toEqual(['error secrets/token b.py:1']);
});
