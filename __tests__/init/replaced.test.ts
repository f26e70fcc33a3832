import { expect, it } from 'vitest';
import { lintsCommits } from '../../src/init/replaced.js';

it.each([
  ['npx commitlint --from a --to b', true],
  ['pnpm lint:commitlint --last', true],
  ['npm install && npx commitlint --from=a', true],
  ['./node_modules/.bin/commitlint \\\n  --from "${{ github.event.before }}"', true],
  ['echo "$TITLE" | npx commitlint\nrm -f log', false],
  ['echo "run commitlint --last"', false],
  ['npm install -f commitlint', false],
])('says whether %j lints commits', (run, expected) => {
  expect(lintsCommits({ path: '', job: '', events: [], action: '', inputs: {}, run })).toBe(
    expected,
  );
});
