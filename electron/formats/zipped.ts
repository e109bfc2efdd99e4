import type { UserError } from '../../shared/errors.ts';
import { SIDES, type Side, type Sided } from '../../shared/model.ts';
import type { Reader } from './format.ts';
import type { Input, Opening } from './io/input.ts';
import { firstLines } from './io/lines.ts';
import type { Member } from './io/zip.ts';
import { LanguageMatcher, wrongLanguages } from './languages/matcher.ts';
import { languageNamed } from './languages/names.ts';
import { badInput, Notices } from './notices.ts';
import { describeUnread } from './unread.ts';

const MOST_FILES_JUDGED = 200;
const MOST_FILES_NAMED = 10;
/** What operating systems and editors leave in a folder. */
const LITTER = /(^|\/)(__MACOSX\/|\.[^./]|~\$|(thumbs\.db|desktop\.ini)$)/i;
/** What comes with a data set: its papers, its schemas, and the ids and scores of OPUS. */
const PAPERS = /(^|\/)(readme|licen[cs]e|copying|notice|citation|changelog|authors|info)([-_]\w+)?(\.(txt|rst))?$/i;
const SIDE_FILES = /\.(md|cff|bib|dtd|xcs|xsd|xdt|rng|sch|css|ids|scores|md5|sha\d+)$/i;
const SIDE_WORDS: Sided<RegExp> = { source: /^(source|src)$/i, target: /^(target|tgt|trg)$/i };

interface Wanted {
  readers: Reader<unknown, never>[];
  languages: Sided<string> | undefined;
  /** Whether the zip may hold a file for each language. */
  mayHoldPair: boolean;
}

interface Found {
  member: Member;
  input: Input;
}

/** A file whose name says which language or side it holds. `stem` is its path without that word. */
interface Half extends Found {
  stem: string;
  language?: string;
  side?: Side;
}

/** Whether it is a zip that merely packs files, unlike a workbook or a collection of brat files. */
export function isPackaging({ kind, members }: Input): boolean {
  const isOwnFormat = /^(\[content_types\]\.xml|xl\/workbook\.xml|content\.xml)$|\.ann$/i;
  return kind === 'zip' && members !== undefined && !members.some(({ path }) => isOwnFormat.test(path));
}

/** The one corpus or glossary in a zip: a file, or a file for each side in the project's order. */
export async function chooseMembers(zip: Input, wanted: Wanted, opening: Opening): Promise<Member[]> {
  const all = zip.members!.filter(({ path }) => !LITTER.test(path));
  const members = all.filter(({ path }) => !PAPERS.test(path) && !SIDE_FILES.test(path));
  if (members.length === 1) return members;
  if (members.length > MOST_FILES_JUDGED) throw several(zip, members);
  const found: Found[] = [];
  for (const member of members) {
    found.push({ member, input: await zip.openMember(member, { ...opening, notices: new Notices(), guess: true }) });
  }
  const pairs = wanted.mayHoldPair ? pairsAmong(found, wanted, zip) : [];
  const singles = found.filter((file) => !pairs.flat().includes(file) && holdsBoth(file.input, wanted));
  const choices = [...pairs, ...singles.map((file) => [file])].map((files) => files.map(({ member }) => member));
  if (choices.length > 1) throw several(zip, choices.flat());
  const [chosen] = choices;
  if (!chosen) {
    const holds =
      all.length > 0 ? `It holds ${listOf(all)}. Unpack it, and import the files you need.` : 'It is empty.';
    throw badInput(zip.name, `this is a ZIP archive in which nothing to import was recognised. ${holds}`);
  }
  for (const member of members) {
    if (!chosen.includes(member)) opening.notices.add('Other files in the zip were left out', member.path);
  }
  return chosen;
}

function listOf(members: Member[]): string {
  const names = members.slice(0, MOST_FILES_NAMED).map(({ path }) => `"${path}"`);
  const more = members.length - names.length;
  return new Intl.ListFormat('en-GB').format(more > 0 ? [...names, `${more} more`] : names);
}

function several(zip: Input, members: Member[]): UserError {
  const advice = 'Unpack it, and import the ones you need.';
  return badInput(zip.name, `this ZIP archive holds several files that might be meant: ${listOf(members)}. ${advice}`);
}

function holdsBoth(input: Input, { readers }: Wanted): boolean {
  const reader = readers.find((choice) => choice.recognises([input]));
  if (reader?.files !== 1 || isPackaging(input) || describeUnread(input)) return false;
  // The reader of tab-separated text takes any text at all.
  return reader.name !== 'tsv' || firstLines(input, 20).some((line) => line.includes('\t'));
}

/** As in `Books.de-en.de`, `film_de.srt`, `German.txt`, `de/laws.txt`, `deu_Latn.dev` and `train.src`. */
function halfOf(file: Found, expected: string[]): Half | undefined {
  const path = file.member.path.replace(/(\.(txt|tok|srt|vtt|sbv|sgml?|docx|odt|x?html?|pdf|gz))+$/i, '');
  const places = [
    /(?<=^|[./_ -])[a-z]{3}_[A-Z][a-z]{3}(?=(?:\.\w+)?$)/,
    /(?<=^|[./_ -])[a-z]{2}[_-](?:[A-Z]{2}|[A-Z][a-z]{3})$|(?<=-.*\.)[a-z]{2}_[a-z]{2}$/,
    /\p{L}+$/u,
    /[^/]+(?=\/[^/]+$)/,
  ];
  for (const place of places) {
    const word = place.exec(path)?.[0] ?? '';
    const side = SIDES.find((one) => SIDE_WORDS[one].test(word));
    const language = side || !word ? undefined : languageNamed(word, expected);
    if (side ?? language) return { ...file, stem: path.replace(place, ''), ...(side ? { side } : { language }) };
  }
  return undefined;
}

function pairsAmong(found: Found[], { readers, languages }: Wanted, zip: Input): Found[][] {
  const halves = found
    .filter(({ input }) => readers.find((reader) => reader.recognises([input, input]))?.files === 2)
    .filter(({ input }) => input.extension !== 'csv')
    .flatMap((file) => halfOf(file, Object.values(languages ?? {})) ?? []);
  const groups = [...Map.groupBy(halves, ({ stem }) => stem).values()].filter((group) => group.length > 1);
  const pairs = groups.flatMap((group) => {
    const picked = languages && new LanguageMatcher(languages).pick(group, ({ language }) => language);
    const sides = SIDES.map((side) => [...group.filter((half) => half.side === side), ...(picked?.[side] ?? [])]);
    if (sides.every((side) => side.length === 0) && !languages) sides.splice(0, 2, group.slice(0, 1), group.slice(1));
    if (sides.some((side) => side.length === 0)) return [];
    const files = sides.flat().map(({ member }) => found.find((file) => file.member === member)!);
    if (files.length > 2) throw several(zip, files.map(({ member }) => member)); // prettier-ignore
    return [files];
  });
  const named = groups.flat().flatMap(({ language }) => language ?? []);
  if (languages && pairs.length === 0 && named.length > 1)
    throw wrongLanguages(zip.name, [...new Set(named)], languages);
  return pairs;
}
