import { isAbsolute, relative, resolve, sep } from 'node:path';

/** `path`, taken from `folder` and made absolute; null unless it lies inside that folder. */
export function confine(folder: string, path: string): string | null {
  const absolute = resolve(folder, path);
  const steps = relative(folder, absolute);
  const outside = steps === '' || steps.split(sep)[0] === '..' || isAbsolute(steps);
  return outside || path.includes('\0') ? null : absolute;
}
