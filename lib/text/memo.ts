/** The value under `key`, which is made and stored when it is first asked for. */
export function remember<K, V>(
  store: { get(key: K): V | undefined; has(key: K): boolean; set(key: K, value: V): unknown },
  key: K,
  make: (key: K) => V,
): V {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as V;
  const value = make(key);
  store.set(key, value);
  return value;
}

/** A function that does its work on the first call, and repeats the result afterwards. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** A function that works out its result once for each object, and forgets it with the object. */
export function memoize<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => remember(made, key, make);
}
