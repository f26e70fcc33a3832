/** Defers work until it is first needed, and never repeats it. */
export function once<T>(work: () => T): () => T {
  let done: { value: T } | undefined;
  return () => {
    done ??= { value: work() };
    return done.value;
  };
}

/** As `once`, for each argument. */
export function memoize<Key, T>(work: (key: Key) => T): (key: Key) => T {
  const done = new Map<Key, T>();
  return (key) => {
    if (!done.has(key)) done.set(key, work(key));
    return done.get(key) as T;
  };
}
