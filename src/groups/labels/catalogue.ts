import { hasLabel, sameLabel } from '../../core/plan.js';
import { KINDS, type Kind } from './kinds.js';
import { isPrefixed, isProcessLabel, keyOf, type Reading, readingsOf } from './name.js';

function isPlain(label: string): boolean {
  return !isPrefixed(label) && !isProcessLabel(label);
}

/** The repository's labels, looked up by what they mean. Each answer lists the best label first. */
export class Catalogue {
  private readonly labels: readonly { name: string; readings: readonly Reading[] }[];

  constructor(names: readonly string[]) {
    this.labels = names.toSorted().map((name) => ({ name, readings: readingsOf(name) }));
  }

  named(name: string): string[] {
    return this.labels.map((label) => label.name).filter((other) => sameLabel(other, name));
  }

  /** The labels with one of these names, under a prefix of the facet. */
  under(facet: Reading['facet'], ...names: readonly string[]): string[] {
    // A name of emoji alone has no key, and is like no other.
    const keys = names.map(keyOf).filter(Boolean);
    return keys.flatMap((key) =>
      this.labels
        .filter(({ readings }) => readings.some((one) => one.facet === facet && one.key === key))
        .map(({ name }) => name),
    );
  }

  /** A repository that prefixes its kinds means those, even if GitHub's defaults are still there. */
  ofKind({ names, isArea }: Kind): string[] {
    return [
      ...this.under('kind', ...names),
      ...this.under('bare', ...names),
      ...(isArea ? this.under('area', ...names) : []),
    ];
  }

  ofOwnType(type: string): string[] {
    return [...this.under('kind', type), ...this.under('bare', type)].filter(
      (label) => !isProcessLabel(label),
    );
  }

  /** Labels without a prefix that can stand for a part of the project: `api`, not `bug` or `lgtm`. */
  bare(name: string): string[] {
    const isKind = Object.values(KINDS).some(
      (kind) => !kind.isArea && kind.names.map(keyOf).includes(keyOf(name)),
    );
    return isKind ? [] : this.under('bare', name).filter(isPlain);
  }

  /** Whether any title or change could lead to this label. */
  couldMatch(label: string): boolean {
    return (
      isPlain(label) ||
      readingsOf(label).some(({ facet }) => facet !== 'bare') ||
      Object.values(KINDS).some((kind) => hasLabel(this.ofKind(kind), label))
    );
  }
}
