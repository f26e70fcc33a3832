/** GitHub compares label names without letter case. */
export function sameLabel(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function hasLabel(labels: readonly string[], label: string): boolean {
  return labels.some((other) => sameLabel(other, label));
}
