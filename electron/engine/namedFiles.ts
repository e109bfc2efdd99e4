import type { z } from 'zod';
import { path } from '../../shared/commands/declare.ts';

type Schema = z.core.$ZodType;

/** The schemas that a value may have met, without wrappers such as `optional`. */
function unwrapped(schema: Schema): Schema[] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if ('innerType' in def) return unwrapped(def.innerType);
  if (def.type === 'union') return def.options.flatMap(unwrapped);
  if (def.type === 'intersection') return [def.left, def.right].flatMap(unwrapped);
  return def.type === 'pipe' ? unwrapped(def.in) : [schema];
}

function partOf(schema: Schema, key: string): Schema | null | undefined {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if (def.type === 'object') return def.shape[key];
  if (def.type === 'array') return def.element;
  if (def.type === 'tuple') return def.items[Number(key)] ?? def.rest;
  return def.type === 'record' ? def.valueType : undefined;
}

/** A refined schema is a copy that knows its parent. */
function isPath(schema: Schema | undefined): boolean {
  return schema !== undefined && (schema === path || isPath(schema._zod.parent));
}

/** Every value in a command's input that is declared as a `path`. */
export function namedFiles(value: unknown, ...declared: Schema[]): string[] {
  const schemas = declared.flatMap(unwrapped);
  if (typeof value === 'string') return schemas.some(isPath) ? [value] : [];
  if (typeof value !== 'object' || value === null || schemas.length === 0) return [];
  return Object.entries(value).flatMap(([key, part]) =>
    namedFiles(part, ...schemas.flatMap((schema) => partOf(schema, key) ?? [])),
  );
}
