import type { Pair, Sided } from '../../../shared/model.ts';
import type { CorpusRecord } from '../../formats/format.ts';
import type { Notices } from '../../formats/notices.ts';
import { sameTexts, type Pairs, type Texts } from '../../project/Pairs.ts';

/** Past this many repeats of one pair of texts, they are remembered rather than looked up each time. */
const FEW_REPEATS = 8;

function versionsOf(texts: Texts): Sided<string>[] {
  return texts.original ? [texts, texts.original] : [texts];
}

function isSamePair(stored: Pair, record: CorpusRecord): boolean {
  return versionsOf(stored).some((a) => versionsOf(record).some((b) => sameTexts(a, b)));
}

/** Says which pair of the project each record of one file is, and adds those that are new. */
export class PairMatcher {
  readonly #pairs: Pairs;
  readonly #notices: Notices;
  readonly #storedCount: number;
  /** By number: the stored pairs that a record has been matched with. No pair is matched twice. */
  readonly #claimed: Uint8Array;
  /** The numbers not yet handed out, last first. */
  readonly #repeats = new Map<string, number[]>();
  readonly #lastSuffix = new Map<string, number>();
  #count: number;
  #lastNumberedId = 0;
  /** False while every id is one that was numbered here, which spares a look-up for each pair of a new corpus. */
  #hasOtherIds: boolean;

  constructor(pairs: Pairs, notices: Notices) {
    this.#pairs = pairs;
    this.#notices = notices;
    this.#storedCount = this.#count = pairs.count();
    this.#hasOtherIds = this.#storedCount > 0;
    this.#claimed = new Uint8Array(this.#storedCount + 1);
  }

  get added(): number {
    return this.#count - this.#storedCount;
  }

  /** Undefined if the record's id belongs to a pair with other texts. */
  match(record: CorpusRecord): Pair | undefined {
    if (record.id !== undefined) return this.#byId(record, record.id);
    const { preferredId } = record;
    const holder = preferredId === undefined ? undefined : this.#pairs.withId(preferredId);
    if (holder && this.#isFree(holder.no) && isSamePair(holder, record)) return this.#claim(holder, record);
    for (const texts of this.#storedCount > 0 ? versionsOf(record) : []) {
      const pair = this.#byTexts(texts);
      if (pair) return this.#claim(pair, record);
    }
    if (holder) this.#notices.add('Pairs whose id was already in use were given a new one', record.at);
    else if (preferredId !== undefined) {
      this.#hasOtherIds = true;
      return this.#add(record, preferredId);
    }
    this.#lastNumberedId = Math.max(this.#lastNumberedId, this.#count);
    do this.#lastNumberedId++;
    while (this.#hasOtherIds && this.#pairs.withId(String(this.#lastNumberedId)));
    return this.#add(record, String(this.#lastNumberedId));
  }

  #byId(record: CorpusRecord, id: string): Pair | undefined {
    this.#hasOtherIds = true;
    const stored = this.#pairs.withId(id);
    if (!stored) return this.#add(record, id);
    if (this.#isFree(stored.no)) {
      if (isSamePair(stored, record)) return this.#claim(stored, record);
      this.#notices.add('Pairs whose id the project has with other texts were left out', `${record.at}, id ${id}`);
      return undefined;
    }
    for (let suffix = (this.#lastSuffix.get(id) ?? 1) + 1; ; suffix++) {
      const unique = `${id}-${suffix}`;
      const other = this.#pairs.withId(unique);
      if (other && !(this.#isFree(other.no) && isSamePair(other, record))) continue;
      this.#lastSuffix.set(id, suffix);
      this.#notices.add('Ids that repeat in the file were made unique', `${record.at}, now ${unique}`);
      return other ? this.#claim(other, record) : this.#add(record, unique);
    }
  }

  #byTexts(texts: Sided<string>): Pair | undefined {
    const key = `${texts.source.length} ${texts.source}${texts.target}`;
    let numbers = this.#repeats.get(key);
    if (!numbers) {
      const found = this.#pairs.withTexts(texts);
      if (found.length <= FEW_REPEATS) return found.find(({ no }) => this.#isFree(no));
      this.#repeats.set(key, (numbers = found.map(({ no }) => no).toReversed()));
    }
    for (let no = numbers.pop(); no !== undefined; no = numbers.pop()) {
      if (this.#isFree(no)) return this.#pairs.get(no);
    }
    return undefined;
  }

  #isFree(no: number): boolean {
    return no <= this.#storedCount && this.#claimed[no] === 0;
  }

  #claim(pair: Pair, record: CorpusRecord): Pair {
    this.#claimed[pair.no] = 1;
    if (!sameTexts(pair, record)) {
      this.#notices.add("Pairs that differ by a corrected typo kept the project's wording", record.at);
    }
    return pair;
  }

  #add({ source, target, original }: CorpusRecord, id: string): Pair {
    const pair = { id, source, target, original };
    this.#count = this.#pairs.add(pair);
    return { no: this.#count, ...pair };
  }
}
