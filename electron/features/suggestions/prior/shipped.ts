import { readFileSync } from 'node:fs';
import { readPrior, type Prior } from '../core/prior.ts';

export const PRIOR_FILE = new URL('prior.model', import.meta.url);
let shipped: Prior | undefined;

export function shippedPrior(): Prior {
  return (shipped ??= readPrior(readFileSync(PRIOR_FILE, 'utf8')));
}
