import { medians } from '../speed/measure.js';
import { busiestSource, type SourceChange } from './changes.js';
import { COMMAND_GROUPS, type Judgement, judgeMerged, judgePlanted, judgeTime } from './judge.js';
import { PLANT_KINDS, type Plant, type PlantKind, plantsIn } from './plants.js';
import type { Subject } from './subject.js';
import { ownChecks } from './table.js';

/** One case of one measure. */
export interface Case extends Judgement<string> {
  readonly name: string;
}

type Measure = (subject: Subject) => AsyncGenerator<Case>;

const PLANT_TITLE = 'fix: handle one more case';

function idOf({ merged }: SourceChange): string {
  return merged.slice(0, 7);
}

function chosenChanges({ changes, options }: Subject): SourceChange[] {
  return changes.filter(({ merged }) => merged.startsWith(options.only ?? ''));
}

function chosenKinds({ options }: Subject): PlantKind[] {
  return PLANT_KINDS.filter((kind) => kind === (options.only ?? kind));
}

async function isGreen({ own, entry }: Subject, { merged }: SourceChange): Promise<boolean> {
  return (await own.check(ownChecks(entry), merged)).passed;
}

/** The first plant, on top of the newest change, that the repository's own commands fault. */
async function faultedPlant(
  { entry, own, changes }: Subject,
  kind: PlantKind,
): Promise<{ plant?: Plant; base: string }> {
  const base = changes[0]?.merged ?? '';
  const { path, text } = busiestSource(entry, base);
  const commands = kind === 'lint' ? entry.lint : ownChecks(entry);
  for (const plant of plantsIn(path, text, entry.language, kind)) {
    if (await own.faults(commands, base, plant)) return { plant, base };
  }
  return { base };
}

/** What this machine makes of the repository's own commands. It never runs pr-ship. */
async function* own(subject: Subject): AsyncGenerator<Case> {
  for (const change of chosenChanges(subject)) {
    const outcome = (await isGreen(subject, change)) ? 'passes' : 'fails';
    yield { name: idOf(change), outcome, detail: change.title };
  }
  for (const kind of chosenKinds(subject)) {
    const { plant } = await faultedPlant(subject, kind);
    const detail = plant ? `${plant.path}:${plant.line}` : '';
    yield { name: kind, outcome: plant ? 'faults the plant' : 'passes every plant', detail };
  }
}

async function* merged(subject: Subject): AsyncGenerator<Case> {
  for (const change of chosenChanges(subject)) {
    const name = idOf(change);
    const note = (await isGreen(subject, change)) ? '' : '(its own commands fail here) ';
    subject.clone.showPull(change);
    const { outcome, detail } = judgeMerged(
      await subject.withCheckout(change.title, {}, (at) => subject.report(at, `merged-${name}`)),
    );
    yield { name, outcome, detail: note + detail };
  }
}

async function* planted(subject: Subject): AsyncGenerator<Case> {
  for (const kind of chosenKinds(subject)) {
    const { plant, base } = await faultedPlant(subject, kind);
    if (!plant) {
      yield { name: kind, outcome: 'not applicable', detail: 'Its own CI passes every plant.' };
      continue;
    }
    subject.clone.showDefaultBranch(base);
    subject.clone.branch('fix/one-more-case').commit(PLANT_TITLE, { [plant.path]: plant.content });
    const report = await subject.withCheckout(PLANT_TITLE, {}, (at) =>
      subject.report(at, `planted-${kind}`),
    );
    yield { name: kind, ...judgePlanted(report, kind, plant) };
  }
}

function timeOf(subject: Subject, change: SourceChange): Promise<Judgement<string>> {
  const { own: ownCi, entry, options } = subject;
  subject.clone.showPull(change);
  return subject.withCheckout(change.title, { only: COMMAND_GROUPS.join() }, async (checkout) => {
    await ownCi.install(checkout.path);
    const { outcome, detail } = judgeMerged(await subject.report(checkout, 'time'));
    if (outcome !== 'passed') return { outcome: 'no green run', detail: `${outcome} ${detail}` };
    const times = await medians(
      {
        own: async () => () => ownCi.shell(ownChecks(entry), checkout.path),
        action: async () => {
          checkout.forgetFetches();
          return async () => {
            const { code, log } = await checkout.runAction();
            return { code, stdout: log, stderr: '' };
          };
        },
      },
      options.rounds,
    );
    return judgeTime(times.action, times.own);
  });
}

/** On the newest change that the repository's own commands pass. */
async function* time(subject: Subject): AsyncGenerator<Case> {
  for (const change of chosenChanges(subject)) {
    if (!(await isGreen(subject, change))) continue;
    yield { name: idOf(change), ...(await timeOf(subject, change)) };
    return;
  }
  yield { name: '', outcome: 'not applicable', detail: 'Its own commands pass no change here.' };
}

export const MEASURES: Readonly<Record<string, Measure>> = { own, merged, planted, time };
