import type { Fluid } from "../materials/fluid";

const CELLS = 48;
/** A plain array of doubles, which is much cheaper to make than a typed one. */
const EMPTY = Array.from({ length: CELLS + 1 }, () => -0);

/**
 * Φ = ∫ ρ/η dp across a gap, tabulated so that it can be inverted. The pressure at a station follows from the
 * fraction of the gap's resistance that lies upstream of it. The table starts at the inlet, where a liquid is most
 * viscous and Φ changes least, so that no digits are lost there.
 */
export class FlowPotential {
  /** Φ(inlet) − Φ(outlet), in kg/(m³ s). */
  readonly total: number;
  private readonly mobility = EMPTY.slice();
  private readonly fraction = EMPTY.slice();

  /** @param drop The pressure difference across the gap, in Pa. */
  constructor(
    fluid: Pick<Fluid, "density" | "viscosity">,
    outlet: number,
    readonly drop: number,
  ) {
    const { mobility, fraction } = this;
    const mobilityAt = (cell: number): number => {
      const pressure = outlet + drop * (1 - cell / CELLS);
      return fluid.density(pressure) / fluid.viscosity(pressure);
    };
    mobility[0] = mobilityAt(0);
    for (let j = 1; j <= CELLS; j++) {
      mobility[j] = mobilityAt(j);
      fraction[j] = fraction[j - 1] + (mobility[j - 1] + 4 * mobilityAt(j - 0.5) + mobility[j]) / 6;
    }
    const whole = fraction[CELLS];
    this.total = (whole * drop) / CELLS;
    for (let j = 1; j <= CELLS; j++) fraction[j] /= whole;
  }

  /** For fractions of the resistance, which mostly rise, fills in the pressure above the outlet's and its derivative by that fraction. */
  distribute(upstream: Float64Array, pressure: Float64Array, slope: Float64Array): void {
    const { mobility, fraction } = this;
    const cellDrop = this.drop / CELLS;
    for (let i = 0, j = 0; i < upstream.length;) {
      while (j < CELLS - 1 && fraction[j + 1] < upstream[i]) j++;
      while (j > 0 && fraction[j] > upstream[i]) j--;
      // Within a cell ρ/η is taken as linear, so Φ is a parabola.
      const a = mobility[j];
      const b = mobility[j + 1];
      const low = fraction[j];
      const high = fraction[j + 1];
      const perWidth = 1 / (high - low);
      do {
        const share = upstream[i] === high ? 1 : (upstream[i] - low) * perWidth;
        const square = a * a + (b * b - a * a) * share;
        const local = square > 0 ? Math.sqrt(square) : 0;
        pressure[i] = cellDrop * (CELLS - j - (share * (a + b)) / (a + local));
        slope[i] = local > 0 ? (-cellDrop * (a + b) * perWidth) / (2 * local) : 0;
      } while (++i < upstream.length && upstream[i] >= low && upstream[i] <= high);
    }
  }
}
