/** The association measures that can rank phrases. */
export const MEASURES = ['dice', 'mi', 'chi-squared', 'log-likelihood', 't-score'] as const;
export type Measure = (typeof MEASURES)[number];
