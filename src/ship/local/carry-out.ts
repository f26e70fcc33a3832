import type { Git } from '../../change/git.js';
import { narrowed } from '../../gate/groups.js';
import { commands } from '../../groups/commands/index.js';
import { UserError } from '../../support/errors.js';
import { readBranchState } from '../branch-state.js';
import type { RepositoryAccess } from '../request.js';
import { checkShipment, type Shipment } from '../shipment.js';
import type { Clone } from './clone.js';
import type { Intent } from './prepare.js';
import { commitStaged, makeBranch, sync } from './steps.js';

async function hasSameFiles(git: Git, a: string, b: string): Promise<boolean> {
  const [first, second] = (await git.text(['rev-parse', `${a}^{tree}`, `${b}^{tree}`])).split('\n');
  return first === second;
}

/** A hook or a sync may have changed anything, so what is about to be pushed is judged afresh. */
async function checkAgain(
  clone: Clone,
  access: RepositoryAccess,
  before: Shipment,
  head: string,
): Promise<Shipment> {
  const { branch, base, open, title, context } = before;
  // Commands are slow, and have already passed on these very files.
  const ran = await hasSameFiles(clone.rehearsal.git, before.change.head, head);
  const groups = narrowed(
    before.request.groups,
    (group) => !ran || !commands.names.includes(group),
  );
  const request = { ...before.request, groups };
  const found = await readBranchState(access, { ...request, base: base.name }, { branch, head });
  const agreed = { ...found, base, title: open && found.open ? found.title : title };
  const known = ran ? before.runs.filter(({ group }) => commands.names.includes(group)) : [];
  return checkShipment(access, request, agreed, { branch, workspace: context.workspace }, known);
}

/** Makes the branch, the commit and the sync. Gives the shipment as it then stands, not yet pushed. */
export async function carryOut(
  clone: Clone,
  access: RepositoryAccess,
  intent: Intent,
): Promise<Shipment> {
  const { git } = clone;
  const { shipment } = intent;
  const { branch, base } = shipment;
  const tip = (): Promise<string> => git.text(['rev-parse', 'HEAD']);
  if ((await tip()) !== clone.head) {
    throw new UserError('HEAD moved while it was checked.', 'Run pr-ship again.');
  }
  if (intent.makesBranch) await makeBranch(git, branch);
  if (intent.commit !== undefined) await commitStaged(git, intent.commit);
  if (intent.sync) await sync(git, intent.sync, { remote: clone.target.name, base, branch });
  const head = await tip();
  return head === shipment.change.head ? shipment : checkAgain(clone, access, shipment, head);
}
