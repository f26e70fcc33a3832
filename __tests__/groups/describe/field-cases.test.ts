import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { branchWith, described, part, TEMPLATE } from './support.js';

// https://github.com/peter-evans/create-pull-request/issues/3656
it('keeps the notes that an author wrote into a templated body', async () => {
  const repo = branchWith([['feat: add export']], { [TEMPLATE]: '## Summary\n\n## Notes\n' });
  const body = (await described(repo)).replace('## Notes', '## Notes\n\nDeploy on Monday.');
  repo.commit('fix: handle commas', { 'src/commas.js': 'quote();\n' });
  const next = await described(repo, { body });
  expect(next).toContain('## Notes\n\nDeploy on Monday.');
  expect(part(next, 'summary')).toBe('- Add export\n- Handle commas');
});

// https://github.com/denoland/bump-workspaces/issues/34
it('fits 1,000 commits into the body, and says how many it left out', async () => {
  const repo = branchWith([]);
  const commits = Array.from({ length: 1000 }, (_, index) => {
    const from = index === 0 ? `from ${repo.sha()}\n` : '';
    const message = `feat: add route number ${index} to the long list of routes that the server has`;
    return `commit refs/heads/feat/sample\ncommitter Test <test@example.com> 1 +0000\ndata <<END\n${message}\nEND\n${from}`;
  });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: repo.path, input: commits.join('\n') });
  const body = await described(repo, { settings: 'describe: { commits: true }' });
  expect(body.length).toBeLessThan(65_536);
  expect(part(body, 'summary')).toContain('and 995 more commits');
  expect(part(body, 'commits')).toContain('and 900 more commits');
});
