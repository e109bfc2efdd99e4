/** Trims variants, and drops the empty ones, repeats and the term itself. They are compared as written, never folded. */
export function tidyVariants(variants: readonly string[], term: string): string[] {
  const seen = new Set(['', term]);
  const tidy: string[] = [];
  for (const written of variants) {
    const variant = written.trim();
    if (!seen.has(variant)) tidy.push(variant);
    seen.add(variant);
  }
  return tidy;
}
