import { changesAnything, type Writes, withLabels, writesFor } from '../core/writes.js';
import type { Shipment } from './shipment.js';

/** The pull request as publishing would leave it. */
interface Preview {
  readonly body: string;
  readonly labels: readonly string[];
  /** Absent if there is nothing to write. */
  readonly writes?: Writes;
}

export function preview({ open, plan, title }: Shipment): Preview {
  if (!open) {
    const [body, labels] = [plan.body?.('') ?? '', plan.labels.add];
    return { body, labels, writes: { title, body, addLabels: labels, removeLabels: [] } };
  }
  const writes = writesFor(open, plan);
  return {
    body: writes.body ?? open.body,
    labels: withLabels(open, writes.addLabels, writes.removeLabels).labels,
    writes: changesAnything(writes) ? writes : undefined,
  };
}
