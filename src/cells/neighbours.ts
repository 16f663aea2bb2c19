// A bare number is in SI. Among neighbours in another unit, it more likely lacks theirs.
import { refuse, show } from "../refusal";
import { splitNumber } from "../units/number";
import type { Reading } from "../units/quantity";
import { tryUnit, type Unit } from "../units/unit";
import type { Cell } from "./grid";

interface Sample {
  number: number;
  unit: Unit;
}

/** The cells of one column or range that carry a unit of their own. */
export class Neighbours {
  private known?: Sample[];

  constructor(private readonly cells: () => readonly Cell[]) {}

  check({ value, unit }: Reading): void {
    if (!unit && value !== 0 && this.samples().length > 0) this.compare(value);
  }

  private compare(value: number): void {
    const away = (size: number): number => Math.abs(Math.log(Math.abs(value) / size));
    const nearest = (sizeOf: (sample: Sample) => number): number =>
      Math.min(...this.samples().map((one) => away(sizeOf(one))));
    if (nearest(({ number }) => number) < nearest(({ number, unit: { factor } }) => number * factor)) {
      refuse(
        `${show(value)} has no unit, so it would be in SI, but its neighbours are in ${this.samples()[0].unit.symbol}. Give it its unit.`,
      );
    }
  }

  /** The first and the last value in each unit that is not SI. */
  private samples(): Sample[] {
    if (this.known) return this.known;
    const byUnit = new Map<string, Sample[]>();
    for (const cell of this.cells()) {
      const parts = typeof cell === "string" ? splitNumber(cell) : undefined;
      const unit = parts?.rest ? tryUnit(parts.rest) : undefined;
      // Only its size matters, so a decimal comma need not be settled.
      const number =
        parts && unit && parseFloat(parts.digits.replace(",", ".").replace(/[ ']/g, "")) * 10 ** Number(parts.exponent);
      if (!number || !unit || unit.factor === 1 || unit.icePoint !== 0 || unit.dimension === "") continue;
      byUnit.set(unit.symbol, [byUnit.get(unit.symbol)?.[0] ?? { unit, number }, { unit, number }]);
    }
    return (this.known = [...byUnit.values()].flat());
  }
}
