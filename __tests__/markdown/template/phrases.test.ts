import { expect, it } from 'vitest';
import { anyPhrase } from '../../../src/markdown/template/phrases.js';

it.each([
  ['risk,\n  goal', 'our goal', 'goalkeeper'],
  ['ui/visual changes', 'visual changes', 'ui'],
  ['test(s)', 'tests', 'tested'],
  ['^(the) fix$', 'the fix', 'a fix'],
  ['submit*', 'submitting', 'resubmit'],
  ['lista de *', 'lista de tareas', 'lista de'],
  ['how {1,2} work', 'how does it work', 'how work'],
  ['change-log', 'changelog', 'change the log'],
  ['change-log', 'change log', 'change'],
  ['additional !test', 'additional notes', 'additional tests'],
  ['测试', '如何测试', '测 试'],
])('reads %j to match %j and not %j', (list, hit, miss) => {
  expect(hit).toMatch(new RegExp(anyPhrase(list)));
  expect(miss).not.toMatch(new RegExp(anyPhrase(list)));
});
