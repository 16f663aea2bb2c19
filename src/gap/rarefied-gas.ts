import type { Fluid } from "../materials/fluid";
import { refuse } from "../refusal";
import { excessFlow } from "./poiseuille";

const CELLS = 48;

/**
 * A gas that slips, between the pressures at the two ends of a gap. Its mobility is that of viscous flow, ρ/η, times
 * 6 G(δ)/δ with δ = p h/(η v). For an ideal gas that is the kinetic flow h² G/v, and a dense one keeps its real density.
 */
export class RarefiedGas {
  /** The derivatives of the last mobility. */
  byPressure = 0;
  byGap = 0;
  /** In Pa: the last mobility is that of viscous flow at a pressure higher by this. */
  slipPressure = 0;
  /** ρ/(p η) and η v, which vary little, in even steps from the outlet. */
  private readonly fluidity: number[] = [];
  private readonly path: number[] = [];
  private readonly excess = { value: 0, slope: 0 };

  /**
   * @param outlet The absolute pressure there, in Pa.
   * @param drop The pressure difference across the gap, in Pa.
   */
  constructor(
    fluid: Fluid,
    readonly outlet: number,
    readonly drop: number,
  ) {
    const speed = fluid.thermalSpeed ?? refuse(`The kinetic model is for a gas, and not for ${fluid.name}.`);
    for (let j = 0; j <= CELLS; j++) {
      const pressure = Math.max(outlet + (drop * j) / CELLS, 1e-6);
      const viscosity = fluid.viscosity(pressure);
      this.fluidity.push(fluid.density(pressure) / (pressure * viscosity));
      this.path.push(viscosity * speed);
    }
  }

  /** In s/m², at a pressure in Pa above the outlet's and in a gap in m. */
  mobility(above: number, gap: number): number {
    const pressure = this.outlet + above;
    const position = Math.min(CELLS, Math.max(0, (CELLS * above) / this.drop));
    const j = Math.min(CELLS - 1, Math.floor(position));
    const fluidityStep = this.fluidity[j + 1] - this.fluidity[j];
    const pathStep = this.path[j + 1] - this.path[j];
    const fluidity = this.fluidity[j] + (position - j) * fluidityStep;
    const path = this.path[j] + (position - j) * pathStep;
    const { value, slope } = excessFlow((pressure * gap) / path, this.excess);
    const scale = (6 * path) / gap;
    const effective = pressure + (this.slipPressure = scale * value);

    const rate = position < CELLS ? CELLS / this.drop : 0;
    const slipByPressure = scale * (slope / pressure + ((value - slope) * pathStep * rate) / path);
    this.byPressure = fluidity * (1 + slipByPressure) + fluidityStep * rate * effective;
    this.byGap = (fluidity * scale * (slope - value)) / gap;
    return fluidity * effective;
  }
}
