/** 1 less the edit distance over the longer word's length (Pinnis, 2015, equation 2). */
export function levenshteinSimilarity(a: string, b: string): number {
  const row = [0];
  for (let j = 1; j <= b.length; j++) row.push(j);
  for (let i = 0; i < a.length; i++) {
    let diagonal = row[0]!++;
    for (let j = 0; j < b.length; j++) {
      const next = Math.min(diagonal + (a[i] === b[j] ? 0 : 1), row[j]! + 1, row[j + 1]! + 1);
      diagonal = row[j + 1]!;
      row[j + 1] = next;
    }
  }
  const longer = Math.max(a.length, b.length, 1);
  return (longer - row[b.length]!) / longer;
}
