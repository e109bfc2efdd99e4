import { z } from 'zod';
import { canonicalLanguage } from '../text/languages.ts';

export interface Declaration<Input extends z.ZodType = z.ZodType, Output = unknown> {
  input: Input;
  /** Carries the type only. */
  output?: Output;
}

/** `takes(schema).gives<Output>()` declares one command. */
export function takes<Input extends z.ZodType>(input: Input): { gives: <Output>() => Declaration<Input, Output> } {
  return { gives: () => ({ input }) };
}

export function sided<T extends z.ZodType>(schema: T): z.ZodObject<{ source: T; target: T }> {
  return z.object({ source: schema, target: schema });
}

export const nothing = z.object({});
export const side = z.enum(['source', 'target']);
export const pairNo = z.int().min(1);
export const path = z.string().min(1);
export const personName = z.string().trim().min(1).max(100);
export const place = sided(
  z
    .array(z.tuple([z.int().min(0), z.int().min(0)]))
    .min(1)
    .nullable(),
);
export const language = z.string().transform((tag, context) => {
  const canonical = canonicalLanguage(tag);
  if (!canonical) context.addIssue(`"${tag}" is not a language tag such as en, hi or pt-BR`);
  return canonical ?? z.NEVER;
});
export const paging = { offset: z.int().min(0).default(0), limit: z.int().min(0).max(1000).default(100) };

export interface Page<Row> {
  total: number;
  rows: Row[];
}
