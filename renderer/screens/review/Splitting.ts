import { makeAutoObservable } from 'mobx';
import type { Row } from '../../../shared/documents.ts';
import { bySide, otherSide, SIDES, type Side, type Sided } from '../../../shared/model.ts';
import { likeliestCut, piecesOf, type Piece } from '../../components/cuts.ts';

/** A row that is being split, and where each of its sides would be cut. */
export class Splitting {
  readonly pieces: Sided<Piece[]>;
  /** The piece with which the second row begins. */
  readonly cut: Sided<number>;

  constructor(row: Row, ratio: number) {
    const pieces = bySide((side) => piecesOf(row[side]));
    this.pieces = pieces;
    this.cut = likeliestCut(pieces, ratio) ?? bySide((side) => pieces[side].length >> 1);
    makeAutoObservable(this, { pieces: false }, { autoBind: true });
  }

  get sizes(): Sided<number> {
    return bySide((side) => this.pieces[side][this.cut[side]]!.start);
  }

  /** Both rows would have some text. */
  get isPossible(): boolean {
    return (
      SIDES.some((side) => this.cut[side] > 0) && SIDES.some((side) => this.cut[side] < this.pieces[side].length - 1)
    );
  }

  /** Each row would have one side only, so neither would be a pair. */
  get partsSides(): boolean {
    const isAtEnd = bySide((side) => this.cut[side] === this.pieces[side].length - 1);
    return SIDES.some(
      (side) => this.cut[side] === 0 && !isAtEnd[side] && isAtEnd[otherSide(side)] && this.cut[otherSide(side)] > 0,
    );
  }

  cutAt(side: Side, piece: number): void {
    this.cut[side] = piece;
  }

  /** To the next punctuation mark, or by one word. */
  move(side: Side, by: 1 | -1, isByWord: boolean): void {
    const pieces = this.pieces[side];
    let at = this.cut[side] + by;
    while (!isByWord && pieces[at]?.after === 'word') at += by;
    if (pieces[at]) this.cut[side] = at;
  }
}
