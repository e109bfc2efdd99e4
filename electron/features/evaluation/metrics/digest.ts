import { createHash } from 'node:crypto';

/** Names a list, such as one of synonyms, in a signature. */
export function digestOf(sets: readonly (readonly string[])[]): string {
  return createHash('sha256').update(JSON.stringify(sets)).digest('hex').slice(0, 8);
}
