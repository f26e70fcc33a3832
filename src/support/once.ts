/** Defers work until it is first needed, and never repeats it. */
export function once<T>(work: () => T): () => T {
  let done: { value: T } | undefined;
  return () => {
    done ??= { value: work() };
    return done.value;
  };
}

/** As `once`, for each argument. With `most` results in hand, it starts afresh. */
export function memoize<Key, T>(work: (key: Key) => T, most = Infinity): (key: Key) => T {
  const done = new Map<Key, T>();
  return (key) => {
    if (!done.has(key) && done.size >= most) done.clear();
    if (!done.has(key)) done.set(key, work(key));
    return done.get(key) as T;
  };
}
