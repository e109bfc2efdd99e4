export const TAGGING_METHODS = ['statistical', 'pattern', 'stem'] as const;
export const TAGGING_FORMATS = ['inline', 'bio', 'jsonl'] as const;

export type TaggingMethod = (typeof TAGGING_METHODS)[number];
export type TaggingFormat = (typeof TAGGING_FORMATS)[number];
