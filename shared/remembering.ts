interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What a map holds under a key, which is made and put there if it holds nothing. */
export function remembered<Key, Value>(cache: Cache<Key, Value>, key: Key, make: (key: Key) => NoInfer<Value>): Value {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make(key)));
  return value;
}

/** The same function, called once for each key. It forgets nothing for as long as it is kept. */
export function remembering<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const cache = new Map<Key, Value>();
  return (key) => remembered(cache, key, make);
}

/** A cache that forgets everything when it is full, which costs less than tracking what was used last. */
export class BoundedCache<Key, Value> extends Map<Key, Value> {
  readonly #limit: number;

  constructor(limit: number) {
    super();
    this.#limit = limit;
  }

  /** `set` never forgets, so a caller that needs several entries together makes room before it adds them. */
  makeRoom(): this {
    if (this.size >= this.#limit) this.clear();
    return this;
  }

  remember(key: Key, make: (key: Key) => Value): Value {
    return this.get(key) ?? remembered(this.makeRoom(), key, make);
  }
}
