import { bySide, SIDES, type Side, type VariantOffer } from '../../../shared/model.ts';
import { isDoubtful, type Item, type VariantVerdict } from '../../components/marking/items.ts';

/** A suggestion that has become likely is a new question, since Enter would now accept it. */
const ofPair = (item: Item): string => `${item.key} ${isDoubtful(item) ? 'doubtful' : 'likely'}`;
const ofVariant = ({ key }: Item, side: Side, { text }: VariantOffer): string => `${key} ${side} ${text}`;

/** What has been on screen of one pair's suggestions and variants, so that no key accepts anything unseen. It never changes. */
export class Seen {
  readonly #questions: ReadonlySet<string>;

  constructor(questions: ReadonlySet<string> = new Set()) {
    this.#questions = questions;
  }

  /** With the items whose words show on both sides, and those whose cards show. Variants stand on the cards only. */
  with(inText: readonly Item[], onCards: readonly Item[]): Seen {
    const variants = onCards.flatMap((item) =>
      SIDES.flatMap((side) => item.offers[side].map((offer) => ofVariant(item, side, offer))),
    );
    return new Seen(new Set([...this.#questions, ...[...inText, ...onCards].map(ofPair), ...variants]));
  }

  /** The item with only the variants that were seen; undefined for a suggestion that was not. */
  partOf(item: Item): Item | undefined {
    if (item.suggestion && !this.#questions.has(ofPair(item))) return undefined;
    const seen = (side: Side): VariantOffer[] =>
      item.offers[side].filter((offer) => this.#questions.has(ofVariant(item, side, offer)));
    return { ...item, offers: bySide(seen) };
  }

  /** Whether accepting all that is likely would take something of this item that was not seen. */
  hides(item: Item, verdictOn: VariantVerdict): boolean {
    if (isDoubtful(item)) return false;
    const part = this.partOf(item);
    const isHidden = (side: Side, offer: VariantOffer): boolean =>
      verdictOn(item, side, offer) === 'accept' && !part!.offers[side].includes(offer);
    return !part || SIDES.some((side) => item.offers[side].some((offer) => isHidden(side, offer)));
  }
}
