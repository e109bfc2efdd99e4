import type { MiningReport } from '../commands/mining.ts';
import { plural } from '../text/plural.ts';

export function describeMining({ found, read, of }: MiningReport): string {
  const sample = read < of ? `${read.toLocaleString('en')} of the ` : '';
  return `Found ${plural(found, 'term pair')} in ${sample}${plural(of, 'sentence pair')}.`;
}
