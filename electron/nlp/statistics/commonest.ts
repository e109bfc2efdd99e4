/** Each text once. Of those that are as common, the one that came first stays first. */
export function commonestFirst(texts: readonly string[]): string[] {
  return [...Map.groupBy(texts, (text) => text)].sort((a, b) => b[1].length - a[1].length).map(([text]) => text);
}
