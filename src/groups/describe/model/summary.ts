// Whether a model is asked for the summary, and what the body then holds.

import { createHash } from 'node:crypto';
import type { Violation } from '../../../core/finding.js';
import type { Endpoint, ModelAccess } from '../../../core/model.js';
import type { BodyEdit } from '../../../core/plan.js';
import { codeSpan } from '../../../markdown/escape.js';
import { readMarkers } from '../../../markdown/markers.js';
import { isModelSource, modelSource } from '../../../markdown/model-text.js';
import type { Part } from '../../../markdown/parts.js';
import { explain, UserError } from '../../../support/errors.js';
import type { Facts } from '../facts/gather.js';
import type { DescribeContext } from '../settings.js';
import type { Rewording } from '../write/compose.js';
import { factSheet } from '../write/fact-sheet.js';
import { summaryFrom } from './answer.js';
import { complete, KEY_NAMES, routeOf } from './chat.js';
import { questionAbout } from './question.js';

export interface Modelled {
  /** Absent if the plain summary stands. */
  readonly reword?: Rewording;
  readonly violations: Violation[];
}

/** Starts the `source` of a plain summary that stands because the model's answer was of no use. */
const UNANSWERED = 'unanswered-';
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

/** `open` plans the body again after a commit, a sync or a new issue, before any marker is stored. */
const answers = new WeakMap<ModelAccess, Map<string, Promise<string>>>();

function notice({ message, fix }: { message: string; fix: string }): Violation {
  const told = `The summary is pr-ship's own, not the model's. ${message}`;
  return { rule: 'describe/model', atMost: 'warning', message: told, fix };
}

const OF_NO_USE = notice({
  message: 'Its answer was empty or cut short, or no sentence of it kept to the change.',
  fix: 'Write the summary yourself, or name another model. This one is asked again once the change differs.',
});

/** Whoever holds no key, such as a fork or a contributor, has not agreed to send their diff away. */
export function requireKey(endpoint: Endpoint, key: string | undefined): void {
  if (key === undefined && !LOOPBACK.test(routeOf(endpoint).hostname)) {
    throw new UserError(
      'There is no key, so nothing was sent.',
      `Set ${KEY_NAMES}; any word will do for a server that wants none. Forks get no secrets, so there this is as it should be.`,
    );
  }
  if (key !== undefined && /[^!-~]/.test(key)) {
    throw new UserError(
      'The key holds white space or a character that no key has, so nothing was sent.',
      `Put the key alone, without "Bearer", in ${KEY_NAMES}.`,
    );
  }
}

async function endpointOf(access: ModelAccess, configured: Endpoint): Promise<Endpoint> {
  const endpoint = await access.trusted(configured);
  if (endpoint) return endpoint;
  throw new UserError(
    'describe.model is not in the config of the default branch, so nothing was sent.',
    'Merge that config and fetch it, or give describe.model in --settings.',
  );
}

function ask(
  { progress, redactor }: DescribeContext,
  access: ModelAccess,
  endpoint: Endpoint,
  question: string,
): Promise<string> {
  requireKey(endpoint, access.key);
  const asked = answers.get(access) ?? new Map<string, Promise<string>>();
  answers.set(access, asked);
  if (!asked.has(question))
    progress(`Asking ${endpoint.name} at ${routeOf(endpoint).host} for the summary.`);
  const answer = asked.get(question) ?? complete(question, { endpoint, key: access.key, redactor });
  asked.set(question, answer);
  return answer;
}

function textOf(draft: Part | string = ''): string {
  return typeof draft === 'string' ? draft : draft.text;
}

/** Even a filler is written, since only its marker keeps the model from being asked again. */
function unanswered(source: string): Modelled {
  return { reword: (plain) => ({ text: textOf(plain), source }), violations: [OF_NO_USE] };
}

function answered(text: string, digest: string): Modelled {
  const reword: Rewording = (plain) => ({ text, source: modelSource(digest, textOf(plain)) });
  return { reword, violations: [] };
}

async function modelled(
  context: DescribeContext,
  access: ModelAccess,
  endpoint: Endpoint,
  { facts, stored }: { readonly facts: Facts; readonly stored: Part | undefined },
): Promise<Modelled> {
  const question = await questionAbout(context, facts.files, factSheet(context, facts));
  const hash = createHash('sha256').update(`${endpoint.name}\n${question.identity}`);
  const digest = hash.digest('hex').slice(0, 16);
  if (stored && isModelSource(stored.source, digest)) return answered(stored.text, digest);
  if (stored?.source === UNANSWERED + digest) return unanswered(stored.source);

  const answer = await ask(context, access, endpoint, question.text);
  const summary = summaryFrom(context.redactor.redact(answer), question.evidence);
  if (summary === '') return unanswered(UNANSWERED + digest);
  const text = `_Model-written (${codeSpan(endpoint.name)}). Check it against the diff._\n\n${summary}`;
  return answered(text, digest);
}

/** What the body holds for a summary, if a model's would be written there. */
function placeIn(
  body: string,
  editWith: (reword: Rewording) => BodyEdit,
): { stored?: Part } | undefined {
  const source = 'trial';
  let stored: Part | undefined;
  const draft = editWith((plain, held) => {
    if (held?.source !== source) stored ??= held;
    // Without a draft there is no place to note that the model was asked.
    return plain && { text: 'A summary.', source };
  })(body);
  const shows = readMarkers(draft).regions.some(
    ({ intact, attributes, content }) => intact && attributes.source === source && content.trim(),
  );
  return shows ? { stored } : undefined;
}

/** Never throws: without the model there is still a description. */
export async function modelSummary(
  context: DescribeContext,
  facts: Facts,
  editWith: (reword: Rewording) => BodyEdit,
): Promise<Modelled> {
  const { model: access, config, proposal, redactor } = context;
  const configured = config.describe.model;
  const place = access && configured && !redactor.fault() && placeIn(proposal.body ?? '', editWith);
  if (!place) return { violations: [] };
  try {
    const endpoint = await endpointOf(access, configured);
    return await modelled(context, access, endpoint, { facts, stored: place.stored });
  } catch (error) {
    return { violations: [notice(explain(error))] };
  }
}
