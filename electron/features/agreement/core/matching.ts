/** The most pairs that can be made when each item is used once, by augmenting paths. */
export function maximumMatching<T>(left: readonly T[], right: readonly T[], fits: (a: T, b: T) => boolean): number {
  const partners = new Map<number, T>();
  function place(item: T, tried: Set<number>): boolean {
    return right.some((candidate, at) => {
      if (tried.has(at) || !fits(item, candidate)) return false;
      tried.add(at);
      if (partners.has(at) && !place(partners.get(at)!, tried)) return false;
      partners.set(at, item);
      return true;
    });
  }
  for (const item of left) place(item, new Set());
  return partners.size;
}
