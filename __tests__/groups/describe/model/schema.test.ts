import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { complete } from '../../../../src/groups/describe/model/chat.js';
import { createRedactor } from '../../../../src/groups/secrets/redactor.js';
import { completionOf, errorOf, modelStandIn, replying } from '../../../stand-in/model.js';

/**
 * From `openapi.json` of github.com/openai/openai-openapi at f85dbe22: the schemas that chat
 * completions refer to, without their annotations, and three of the example answers.
 */
const { $defs, examples } = JSON.parse(
  readFileSync(new URL('openai/chat.json', import.meta.url), 'utf8'),
);
const schemaOf = (name: string) => z.fromJSONSchema({ $ref: `#/$defs/${name}`, $defs });

function call({ url }: { url: string }) {
  return complete('Why?', {
    endpoint: { url, name: 'small' },
    key: 'k',
    redactor: createRedactor(),
  });
}

it('sends a request of the published schema, with no field that is unknown or deprecated', async () => {
  const model = await modelStandIn('It waits.');
  await call(model);
  const [{ body }] = model.requests;
  const request = schemaOf('CreateChatCompletionRequest');
  const { properties } = $defs.CreateChatCompletionRequest.allOf[1];

  expect(request.safeParse(body).error).toBeUndefined();
  expect(request.safeParse({ ...body, messages: [{ role: 'boss' }] }).success).toBe(false);
  expect(Object.keys(body).filter((key) => !properties[key] || properties[key].deprecated)).toEqual(
    [],
  );
});

it('is tested against a stand-in that answers by that schema', () => {
  const response = schemaOf('CreateChatCompletionResponse');

  for (const completion of [completionOf('It waits.'), completionOf(null, 'length')])
    expect(response.safeParse(completion).error).toBeUndefined();
  expect(response.safeParse({ choices: [] }).success).toBe(false);
  expect(schemaOf('ErrorResponse').safeParse(errorOf('No.')).error).toBeUndefined();
});

it('reads the published examples of an answer', async () => {
  expect(examples).toHaveLength(3);
  for (const example of examples) {
    const said = await call(await modelStandIn(replying(200, example)));
    expect(said).toBe(example.choices[0].message.content ?? '');
  }
});
