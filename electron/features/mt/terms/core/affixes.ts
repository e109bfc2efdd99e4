import { UserError } from '../../../../../shared/errors.ts';

export interface Affix {
  flag: string;
  strip: string;
  add: string;
  /** Whether it may stand with an affix at the word's other end. */
  crosses: boolean;
  /** What the word must end in, or for a prefix start with. */
  condition: RegExp;
  /** The flags that the affixed word has. */
  flags: string[];
}

/** What a Hunspell .aff file says about affixes, after hunspell(5). */
export interface Affixes {
  prefixes: Affix[];
  suffixes: Affix[];
  /** The flag of each directive that names one, such as NEEDAFFIX. */
  special: Map<string, string>;
  /** FULLSTRIP: a rule may strip a whole word, and not only all but one letter. */
  stripsWholeWords: boolean;
  /** Undefined for flags that cannot be read. */
  flagsOf(text: string): string[] | undefined;
}

const SPECIAL = new Set(['NEEDAFFIX', 'PSEUDOROOT', 'ONLYINCOMPOUND', 'FORBIDDENWORD', 'CIRCUMFIX', 'SUBSTANDARD']);
const FLAG_KINDS = new Map<string, (text: string) => string[]>([
  ['UTF-8', (text) => [...text]],
  ['long', (text) => text.match(/../gu) ?? []],
  ['num', (text) => text.split(',').map((flag) => String(Number(flag)))],
]);

/** Only `.`, `[…]` and `[^…]` are special. A hyphen makes no range. */
function conditionOf(text: string, isPrefix: boolean): RegExp {
  const escaped = (letters: string): string => letters.replace(/./gu, (c) => `\\u{${c.codePointAt(0)!.toString(16)}}`);
  const pattern = text.replace(/\[(\^?)([^\]]*)\]|[^.]/gu, (sign, not?: string, letters?: string) =>
    letters === undefined ? escaped(sign) : `[${not}${escaped(letters)}]`,
  );
  return new RegExp(isPrefix ? `^${pattern}` : `${pattern}$`, 'u');
}

/** Makes the errors of one file, whose rows count from 0. */
export function faultsIn(name: string): (row: number, cause: string) => UserError {
  return (row, cause) => new UserError('bad-input', `${name}, line ${row + 1}: ${cause}`);
}

export function parseAffixes(text: string, name: string): Affixes {
  const rows = text.split(/\r\n|[\r\n]/).map((line) => line.trim().split(/[ \t]+/));
  const fault = faultsIn(name);

  const flagRow = rows.findIndex(([directive]) => directive === 'FLAG');
  const split = FLAG_KINDS.get(flagRow < 0 ? 'UTF-8' : (rows[flagRow]![1] ?? ''));
  if (!split) throw fault(flagRow, 'FLAG must be long, num or UTF-8.');
  // The first AF line only counts the others, which are numbered from 1.
  const aliases = rows.filter(([directive]) => directive === 'AF').map(([, flags = '']) => split(flags));
  const flagsOf: Affixes['flagsOf'] = (flags) =>
    flags === '' ? [] : aliases.length > 0 ? aliases[Number(flags)] : split(flags);

  const stripsWholeWords = rows.some(([directive]) => directive === 'FULLSTRIP');
  const affixes: Affixes = { prefixes: [], suffixes: [], special: new Map(), stripsWholeWords, flagsOf };
  let group = { name: '', row: 0, left: 0, crosses: false };
  const cutShort = (): UserError => fault(group.row, `${group.name} has fewer rules than it announces.`);
  for (const [row, [directive = '', flagName = '', strip, ending, condition = '.']] of rows.entries()) {
    if (SPECIAL.has(directive) && flagName) affixes.special.set(directive, split(flagName)[0] ?? flagName);
    if (directive !== 'SFX' && directive !== 'PFX') continue;
    if (strip === undefined || ending === undefined) throw fault(row, `this ${directive} line is incomplete.`);
    if (group.left === 0) {
      if (!/^\d+$/.test(ending)) throw fault(row, 'expected the head of a group of rules, such as "SFX A Y 2".');
      group = { name: `${directive} ${flagName}`, row, left: Number(ending), crosses: strip === 'Y' };
      continue;
    }
    if (`${directive} ${flagName}` !== group.name) throw cutShort();
    group.left--;
    const [add = '', continuation = ''] = ending.split('/');
    const flags = flagsOf(continuation);
    if (!flags) throw fault(row, `no AF line has the number ${continuation}.`);
    affixes[directive === 'PFX' ? 'prefixes' : 'suffixes'].push({
      flag: split(flagName)[0] ?? flagName,
      strip: strip === '0' ? '' : strip,
      add: add === '0' ? '' : add,
      condition: conditionOf(condition, directive === 'PFX'),
      crosses: group.crosses,
      flags,
    });
  }
  if (group.left > 0) throw cutShort();
  if (affixes.suffixes.length === 0) {
    throw new UserError('bad-input', `${name}: there are no suffix rules (SFX) in it, so it cannot inflect words.`);
  }
  return affixes;
}
