import type { ClassifiedFile } from '../../project/changed-files.js';
import type { Catalogue } from './catalogue.js';
import { linesToRead } from './generated.js';
import type { LabelsContext, LabelsSettings } from './settings.js';
import type { WantedLabel } from './wanted.js';

/** The scale that Kubernetes made usual. */
const SCALE = [
  { from: 0, names: ['xs', 'extra small', 'x-small', 'tiny'] },
  { from: 10, names: ['s', 'small'] },
  { from: 30, names: ['m', 'medium'] },
  { from: 100, names: ['l', 'large'] },
  { from: 500, names: ['xl', 'extra large', 'x-large'] },
  { from: 1000, names: ['xxl', 'xx-large', 'huge'] },
];

type Step = WantedLabel & { readonly from: number };

function stepsOf(sizes: LabelsSettings['sizes'], catalogue: Catalogue): Step[] {
  const configured = Object.entries(sizes).map(([name, from]) => ({
    from,
    labels: catalogue.named(name),
    blueprint: { name },
    namedIn: 'labels.sizes',
  }));
  if (configured.length > 0) return configured.sort((a, b) => a.from - b.from);

  const steps = SCALE.map(({ from, names }) => ({
    from,
    labels: catalogue.under('size', ...names),
  })).filter(({ labels }) => labels.length > 0);
  // A scale without XS starts at its smallest label, but a lone `size/XL` is not for every change.
  const isScale = steps.length > 1 && steps.some(({ from }) => from < 30);
  return steps.map((step, index) => (isScale && index === 0 ? { ...step, from: 0 } : step));
}

export async function wantedSize(
  files: readonly ClassifiedFile[],
  context: LabelsContext,
  catalogue: Catalogue,
): Promise<WantedLabel[]> {
  const steps = stepsOf(context.config.labels.sizes, catalogue);
  if (steps.length === 0 || files.length === 0) return [];
  const lines = await linesToRead(files, context);
  const step = steps.findLast(({ from }) => from <= lines);
  return step ? [{ ...step, rivals: steps.flatMap(({ labels }) => labels) }] : [];
}
