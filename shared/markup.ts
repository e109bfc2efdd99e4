export const MARKUP_FORMATS = ['moses', 'inline', 'wmt', 'prompt'] as const;
export type MarkupFormat = (typeof MARKUP_FORMATS)[number];
