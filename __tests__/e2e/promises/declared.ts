// The public names that the project declares in a file or in its help, each as one line of text.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { cli, PROJECT_ROOT } from '../../support/cli.js';

function read(path: string) {
  return parse(readFileSync(join(PROJECT_ROOT, path), 'utf8'));
}

function inputs(): string[] {
  return Object.entries(read('action.yml').inputs).map(
    ([name, input]) => `${name}${input.required ? ' (required)' : ''} = ${input.default ?? ''}`,
  );
}

/** Each form that a key accepts, such as `title.types[]: string` or `title.preset = plain`. */
function accepted(schema, path: string, root): string[] {
  if (schema.$ref) {
    const steps = schema.$ref.split('/').slice(1);
    return accepted(
      steps.reduce((part, step) => part[step], root),
      path,
      root,
    );
  }
  const within = (inner, step: string) => accepted(inner, `${path}${step}`, root);
  const { anyOf = [], properties = {}, items, additionalProperties: values } = schema;
  const isScalar = schema.type && !schema.enum && !['object', 'array'].includes(schema.type);
  return [
    ...(isScalar ? [`${path}: ${schema.type}`] : []),
    ...(schema.enum ?? []).map((value) => `${path} = ${value}`),
    ...anyOf.flatMap((form) => within(form, '')),
    ...Object.entries(properties).flatMap(([key, inner]) => within(inner, path ? `.${key}` : key)),
    ...(items ? within(items, '[]') : []),
    ...(values ? within(values, '.*') : []),
  ];
}

function configForms(): string[] {
  const schema = JSON.parse(readFileSync(join(PROJECT_ROOT, 'dist/config.schema.json'), 'utf8'));
  return accepted(schema, '', schema);
}

function hooks(): string[] {
  return read('.pre-commit-hooks.yaml').map(
    ({ id, entry, stages }) => `${id} at ${stages}: ${entry}`,
  );
}

export const DECLARED = {
  'action inputs and their defaults': inputs,
  'action outputs': () => Object.keys(read('action.yml').outputs),
  'config keys and their values': () => configForms().filter((form) => !form.startsWith('rules.')),
  'rules and groups that take a level': () =>
    configForms().flatMap((form) => /^rules\.(.+) = off$/.exec(form)?.[1] ?? []),
  levels: () => configForms().flatMap((form) => /^rules\.title = (.+)$/.exec(form)?.[1] ?? []),
  'pre-commit hooks': hooks,
};

/** Such as `--yes` or `--base VALUE`; a flag with choices gives a line for each. */
export async function flagsOf(command: string): Promise<string[]> {
  const { stdout } = await cli([command, '--help']);
  return [...stdout.matchAll(/^ +(?:-\w, )?(--[a-z-]+)(?: (\S+))?/gm)].flatMap(
    ([, flag, value]) => {
      if (value?.includes('|')) return value.split('|').map((choice) => `${flag} ${choice}`);
      // A value in brackets may be left out.
      if (value?.startsWith('[')) return [flag, `${flag} VALUE`];
      return value ? `${flag} VALUE` : flag;
    },
  );
}
