// The rows of a long result cost more in garbage collection than in arithmetic, unless they are made with care.
import type { ResultGrid } from "./grid";

type Line = ResultGrid[number];

/**
 * V8 takes a much longer array out of its young heap at the first collection. From there it would keep every row alive
 * until a full one, long after the result was delivered.
 */
const PIECE = 1000;

export class ResultRows {
  /** A copy of this holds its numbers in place, and not each as an object, until text is put in it. */
  private readonly numbers: Line;
  private readonly pieces: ResultGrid[] = [];
  private piece: ResultGrid;

  constructor(width: number, above: ResultGrid = []) {
    this.numbers = Array.from({ length: width }, () => NaN);
    this.piece = [...above];
  }

  /** A new row, whose every cell is to be filled. */
  add(): Line {
    const last = this.piece[this.piece.length - 1];
    if (this.piece.length >= PIECE) {
      this.pieces.push(this.piece);
      this.piece = [];
    }
    // One row with text is mostly followed by another.
    const line = last?.includes("") ? last.slice() : this.numbers.slice();
    this.piece.push(line);
    return line;
  }

  all(): ResultGrid {
    return ([] as ResultGrid).concat(...this.pieces, this.piece);
  }
}
