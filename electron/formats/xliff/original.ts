import { documentNamed } from '../documentNames.ts';
import { inherited, type XmlElement } from '../xml/element.ts';
import type { Source } from '../xml/inline.ts';

/** XLIFF 1.2 requires an `original`, so Angular and Symfony make one up. */
const PLACEHOLDER = /^(ng2?\.template|file\.ext)$/;
/** Okapi has a <file> for each part of an Office document, and names only the XLIFF file after the whole. */
const OFFICE_PART = /^(word|ppt|xl|docProps)\/.+\.(xml|rels)$/;

/** The document that a unit was taken from. */
export function originalOf(unit: XmlElement, { input, notices }: Source): string | undefined {
  const name = documentNamed(inherited(unit, 'original'), input.at(unit.line), notices);
  if (name === undefined || PLACEHOLDER.test(name)) return undefined;
  return OFFICE_PART.test(name) ? input.name.replace(/^.*[\\/]|\.(xlf|xliff)(\.gz)?$/gi, '') : name;
}
