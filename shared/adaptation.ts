export const ADAPTATIONS = ['phrase-feature', 'phrase-filter', 'in-domain', 'other'] as const;
export type Adaptation = (typeof ADAPTATIONS)[number];
