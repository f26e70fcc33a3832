import { expect, it } from 'vitest';
import { withFolders } from '../../../../src/groups/secrets/allow/paths.js';
import { globMatcher } from '../../../../src/support/glob.js';

const PATHS = ['tapes/a.har', 'api/tapes/old/b.har', 'tapes.js', 'c.har'];

it.each([
  [['tapes'], ['tapes/a.har', 'api/tapes/old/b.har']],
  [['tapes/'], ['tapes/a.har', 'api/tapes/old/b.har']],
  [['./tapes'], ['tapes/a.har']],
  [['api/tapes'], ['api/tapes/old/b.har']],
  [['**/tapes', '!old'], ['tapes/a.har']],
  [['*.har'], ['c.har']],
  [['api/*'], []],
])('%j allows %j', async (globs, allowed) => {
  expect(PATHS.filter(await globMatcher(withFolders(globs), 'a test'))).toEqual(allowed);
});
