import { zeros } from "../vectors";
import type { Dissection } from "./dissection";
import { complement, factorPanel, invert, substituteBack, substituteForward, type Front } from "./front";

/** A symmetric positive definite matrix, given as a sum of element matrices. */
export interface ElementSystem {
  size: number;
  /** The twelve unknowns of each element, with −1 for one that is held at zero. */
  unknowns: Int32Array;
  /** Fills the lower triangle of an element's 12 × 12 matrix. */
  fill(element: number, out: Float64Array): void;
}

/** What a group of elements leaves to be assembled: a packed lower triangle, which waits on the stack at `offset`. */
interface Update {
  unknowns: number[];
  /** How many of the group's elements touch each unknown. */
  touches: number[];
  offset: number;
}

/** The work space of one factorisation serves the next, unless it is large. */
let spare: Record<"work" | "stack", Float64Array> = { work: new Float64Array(0), stack: new Float64Array(0) };
const MOST_SPARE = 200_000;

function withRoom(buffer: Float64Array, length: number): Float64Array {
  if (buffer.length >= length) return buffer;
  const grown = new Float64Array(Math.ceil(1.5 * length));
  grown.set(buffer);
  return grown;
}

/** Where an entry of a symmetric n × n matrix lies in its lower triangle. A branch here would be mispredicted half the time. */
function lowerIndex(row: number, column: number, n: number): number {
  const swap = (row - column) & ((row - column) >> 31);
  return (Math.imul(row - swap, n) + column + swap) | 0;
}

/**
 * Multifrontal Cholesky factorisation. Groups of elements are merged up the dissection tree, and an unknown is
 * eliminated as soon as all of its elements are in the group, so the global matrix is never formed.
 * The `kept` unknowns go last, which condenses the system onto them at no extra cost.
 */
export class SparseCholesky {
  /** The number of factorisations made so far, for tests of reuse and for benchmarks. */
  static count = 0;

  private readonly fronts: Front[] = [];
  private readonly touchesNeeded: Int32Array;
  private readonly touched: Int32Array;
  private readonly position: Int32Array;
  /** Work space: the positions of what is being added. */
  private readonly places: Int32Array;
  private readonly elementMatrix = new Float64Array(144);
  private work = spare.work;
  private stack = spare.stack;
  private top = 0;

  constructor(
    private readonly system: ElementSystem,
    order: Dissection,
    kept: readonly number[] = [],
  ) {
    SparseCholesky.count++;
    this.touchesNeeded = new Int32Array(system.size);
    this.touched = new Int32Array(system.size);
    this.position = new Int32Array(system.size);
    this.places = new Int32Array(Math.max(12, system.size));
    for (const unknown of system.unknowns) if (unknown >= 0) this.touchesNeeded[unknown]++;
    for (const unknown of kept) this.touchesNeeded[unknown] = -1;
    const root = this.factorGroup(order);
    this.open(kept);
    this.addUpdate(root, kept.length);
    this.close([...kept], kept.length);
    if (this.work.length + this.stack.length < MOST_SPARE) spare = { work: this.work, stack: this.stack };
  }

  /** Solves in place. Entries that belong to no element, held ones included, are left as they are. */
  solve(x: Float64Array): void {
    for (const front of this.fronts) substituteForward(front, x);
    for (let i = this.fronts.length - 1; i >= 0; i--) substituteBack(this.fronts[i], x);
  }

  /** The same, but only the kept unknowns come out right. */
  solveKept(x: Float64Array): void {
    for (const front of this.fronts) substituteForward(front, x);
    substituteBack(this.fronts[this.fronts.length - 1], x);
  }

  /** The block of the inverse matrix that belongs to the kept unknowns, row-major. */
  keptInverse(): Float64Array {
    return invert(this.fronts[this.fronts.length - 1]);
  }

  private factorGroup(group: Dissection): Update {
    const base = this.top;
    const updates = "halves" in group ? group.halves.map((half) => this.factorGroup(half)) : [];
    const elements = "elements" in group ? group.elements : [];
    const { touched, touchesNeeded } = this;

    // The work space of places is free until the front is open.
    const { places: present } = this;
    let [count, pivots] = [0, 0];
    for (const e of elements)
      for (let k = 12 * e; k < 12 * e + 12; k++) {
        const unknown = this.system.unknowns[k];
        if (unknown >= 0 && touched[unknown]++ === 0) present[count++] = unknown;
      }
    for (const { unknowns, touches } of updates)
      for (let k = 0; k < unknowns.length; k++) {
        if (touched[unknowns[k]] === 0) present[count++] = unknowns[k];
        touched[unknowns[k]] += touches[k];
      }
    for (let k = 0; k < count; k++) if (touched[present[k]] === touchesNeeded[present[k]]) pivots++;
    const unknowns = new Array<number>(count);
    const touches = new Array<number>(count - pivots);
    for (let k = 0, complete = 0, waiting = 0; k < count; k++) {
      const unknown = present[k];
      if (touched[unknown] === touchesNeeded[unknown]) unknowns[complete++] = unknown;
      else {
        touches[waiting] = touched[unknown];
        unknowns[pivots + waiting++] = unknown;
      }
      touched[unknown] = 0;
    }

    this.open(unknowns);
    for (const e of elements) this.addElement(e, unknowns.length);
    for (const update of updates) this.addUpdate(update, unknowns.length);
    this.top = base;
    this.close(unknowns, pivots);
    return { unknowns: unknowns.slice(pivots), touches, offset: base };
  }

  private open(unknowns: readonly number[]): void {
    const n = unknowns.length;
    this.work = withRoom(this.work, n * n).fill(0, 0, n * n);
    for (let i = 0; i < n; i++) this.position[unknowns[i]] = i;
  }

  private addElement(element: number, n: number): void {
    const { work, position, elementMatrix, places } = this;
    const { unknowns } = this.system;
    this.system.fill(element, elementMatrix);
    for (let i = 0; i < 12; i++) {
      const unknown = unknowns[12 * element + i];
      const row = (places[i] = unknown < 0 ? -1 : position[unknown]);
      if (row < 0) continue;
      for (let j = 0; j <= i; j++) if (places[j] >= 0) work[lowerIndex(row, places[j], n)] += elementMatrix[12 * i + j];
    }
  }

  private addUpdate({ unknowns, offset }: Update, n: number): void {
    const { work, position, stack, places } = this;
    for (let i = 0, at = offset | 0; i < unknowns.length; i++) {
      const row = (places[i] = position[unknowns[i]]);
      for (let j = 0; j <= i; j++, at = (at + 1) | 0) work[lowerIndex(row, places[j], n)] += stack[at];
    }
  }

  /** Eliminates the pivots, stores their columns of L, and pushes the Schur complement. */
  private close(unknowns: number[], pivots: number): void {
    const n = unknowns.length;
    const front = { unknowns, pivots, panel: zeros(n * pivots) };
    factorPanel(this.work, n, pivots, front.panel);
    this.fronts.push(front);
    const offset = this.top;
    this.top += ((n - pivots) * (n - pivots + 1)) >> 1;
    this.stack = withRoom(this.stack, this.top);
    complement(this.work, front, this.stack, offset);
  }
}
