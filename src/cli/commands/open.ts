import { createInterface } from 'node:readline';
import { localCheckout } from '../../change/local-checkout.js';
import { loadConfig } from '../../config/load.js';
import { github } from '../../forges/github/provider.js';
import { selectGroups } from '../../gate/groups.js';
import { renderFindings, renderReport } from '../../report/terminal.js';
import { cloneAccess } from '../../ship/local/access.js';
import { carryOut } from '../../ship/local/carry-out.js';
import { type Clone, openClone } from '../../ship/local/clone.js';
import { findDestination } from '../../ship/local/destination.js';
import { prepare } from '../../ship/local/prepare.js';
import { forkOf } from '../../ship/local/remote.js';
import { renderIntent, renderResult, toDocument } from '../../ship/local/render.js';
import type { LocalRequest } from '../../ship/local/request.js';
import { push, SYNC_MODES } from '../../ship/local/steps.js';
import { publish } from '../../ship/publish.js';
import { issueNumbers } from '../../ship/request.js';
import { reportWith } from '../../ship/shipment.js';
import { UserError } from '../../support/errors.js';
import { inertText } from '../../support/inert.js';
import type { Command, ExitCode, Invocation } from '../command.js';
import { localConfigFile } from '../local-config.js';
import { modelKey } from '../model-key.js';
import { print, printJson, progress, redactor } from '../output.js';
import { SUPPLY_FLAGS, suppliedBy } from '../supplied.js';

function readRequest(invocation: Invocation): LocalRequest {
  const text = (flag: string): string | undefined => invocation.value(flag)?.trim() || undefined;
  const sync = SYNC_MODES.find((mode) => mode === text('sync'));
  if (invocation.has('sync') && !sync) {
    throw new UserError('--sync takes merge or rebase.', 'Use --sync merge or --sync rebase.');
  }
  if (invocation.has('message') && !invocation.has('commit')) {
    throw new UserError('--message is the message for --commit.', 'Add --commit, or leave it out.');
  }
  return {
    groups: new Map(selectGroups(invocation.list('only'), invocation.list('skip'))).set(
      'secrets',
      'named',
    ),
    branch: text('branch'),
    base: text('base'),
    title: text('title'),
    why: text('why'),
    issues: issueNumbers(invocation.list('issues'), '--issues'),
    draft: !invocation.has('ready'),
    reviewers: invocation.list('reviewers'),
    assignees: invocation.list('assignees'),
    labels: invocation.list('labels'),
    commit: invocation.has('commit'),
    message: text('message'),
    sync,
  };
}

function confirm(): Promise<boolean> {
  if (!process.stdin.isTTY) {
    throw new UserError(
      'There is no terminal to ask on, so nothing was done.',
      'Add --yes to go ahead, or --dry-run to stop at the preview.',
    );
  }
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  return new Promise((resolve) => {
    terminal.on('close', () => resolve(false));
    terminal.question('\nGo ahead? [y/N] ', (answer) => {
      resolve(/^y(?:es)?$/i.test(answer.trim()));
      terminal.close();
    });
  });
}

async function open(
  invocation: Invocation,
  request: LocalRequest,
  clone: Clone,
): Promise<ExitCode> {
  const json = invocation.format === 'json';
  const asks = !invocation.has('yes') && !invocation.has('dry-run');
  // With JSON on stdout, a person who is asked must still see what they agree to.
  const show = (text: string): void => {
    if (!json) print(text);
    else if (asks) progress(text);
  };
  const signedIn = await cloneAccess(clone);
  const destination = await findDestination(clone, signedIn, request);
  const access = { ...signedIn, fork: forkOf(destination.remote, clone.target) };
  const intent = await prepare(clone, access, request, destination);
  const finish = (document: ReturnType<typeof toDocument>): ExitCode => {
    if (json) printJson(document);
    return document.report.result === 'pass' ? 0 : 1;
  };

  const passed = intent.shipment.report.result === 'pass';
  show(renderReport(intent.shipment.report));
  if (destination.note) show(`\n${inertText(destination.note)}`);
  show(`\n${passed ? renderIntent(clone, intent) : 'Nothing was changed or pushed.'}`);
  if (!passed || invocation.has('dry-run')) return finish(toDocument(intent, intent.shipment));
  if (asks && !(await confirm())) {
    progress('Nothing was changed or pushed.');
    return finish(toDocument(intent, intent.shipment));
  }

  const shipment = await carryOut(clone, access, intent);
  if (shipment.report.result === 'fail') {
    show(
      `\n${renderReport(shipment.report)}\n\nThe branch fails as it now stands, so it was not pushed.`,
    );
    return finish(toDocument(intent, shipment));
  }
  const route = { local: intent.local, remote: destination.remote.name, branch: shipment.branch };
  if (intent.pushes) await push(clone.git, route, shipment.change.head);
  const published = await publish(access, shipment);
  const report = reportWith(shipment, published.violations);
  const late = renderFindings(report.findings.slice(shipment.report.findings.length));
  if (late) show(`\n${late}`);
  show(`\n${renderResult(published)}`);
  return finish(toDocument(intent, { ...shipment, report }, published));
}

export const command: Command = {
  about: `Checks the current branch, shows the pull request and asks; then pushes, and
opens it as a draft or updates the open one. On the default branch or a
detached HEAD it makes a branch first. It never forces a push, skips a hook,
stages a file or pushes a secret. The token is GH_TOKEN, GITHUB_TOKEN or the
GitHub CLI's login.`,
  flags: {
    yes: { help: 'Go ahead without asking' },
    'dry-run': { help: 'Check and preview; change nothing' },
    base: { value: 'BRANCH', help: 'The branch to merge into (default: worked out)' },
    title: { value: 'TITLE', help: 'The title; a missing type is added' },
    ...SUPPLY_FLAGS,
    issues: { value: 'NUMBERS', help: 'Open issues that it closes' },
    reviewers: { value: 'NAMES', help: 'Logins, and teams as org/team' },
    assignees: { value: 'LOGINS', help: 'Whom to assign (default: you)' },
    labels: { value: 'LABELS', help: 'Labels to add' },
    ready: { help: 'Open it ready for review, not as a draft' },
    commit: { help: 'Commit what is staged first' },
    message: { value: 'TEXT', help: 'The message for --commit (default: derived)' },
    sync: { value: 'merge|rebase', help: 'Bring in the base first' },
    branch: { value: 'NAME', help: 'Its branch: a new one, or the one that is tracked' },
    remote: { value: 'NAME', help: 'From a fork: the remote to open it on' },
    only: { value: 'GROUPS', help: 'Run only these groups, and secrets' },
    skip: { value: 'GROUPS', help: 'Leave these groups out; secrets always runs' },
  },
  examples: [
    'pr-ship open',
    'pr-ship open --commit --title "add CSV export" --issues 12 --yes',
    'pr-ship open --parts answers.yml --yes',
    'pr-ship open --sync merge --reviewers acme/core --dry-run',
  ],
  async run(invocation) {
    const request = { ...readRequest(invocation), supplied: await suppliedBy(invocation) };
    const checkout = await localCheckout(invocation.cwd);
    const { tree, source } = localConfigFile(invocation);
    const config = await loadConfig(tree, source);
    const tools = { config, source, redactor, progress, provider: github, modelKey: modelKey() };
    const clone = await openClone(checkout, invocation.value('remote'), tools);
    return open(invocation, request, clone);
  },
};
