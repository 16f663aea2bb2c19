import { faceShape } from "../fem/elasticity";
import type { Assembly } from "./assembly";
import { Coupling, createLoad, type CoupledBody, type Load } from "./coupling";
import type { Gap } from "./find-gaps";
import { NewtonSolver } from "./newton";
import { CharacteristicsReader, type Characteristics } from "./characteristics";

/** A solution on one stage. */
export interface StageSolution extends Characteristics {
  stage: Stage;
  load: Load;
  displacement: Float64Array;
  /** How far the walls are from the solution that was started from, as a gross lambda in 1/Pa. */
  grossChange: number;
}

/** An assembly on one level of mesh, ready to be solved at any pressure. */
export class Stage {
  readonly coupling: Coupling;
  readonly reader: CharacteristicsReader;
  private readonly newton: NewtonSolver;

  constructor(
    private readonly assembly: Assembly,
    bodies: readonly CoupledBody[],
    gaps: readonly Gap[],
    like?: Stage,
  ) {
    this.coupling = new Coupling(bodies, gaps, like?.coupling);
    this.reader = new CharacteristicsReader(this.coupling, assembly);
    this.newton = new NewtonSolver(this.coupling, assembly.iterations);
  }

  /**
   * @param pressure In Pa above the outlet.
   * @param near A solution to start from, on this or another mesh.
   * @param extraJacket Added to the assembly's jacket pressure, in Pa.
   */
  solve(pressure: number, near?: StageSolution, extraJacket = 0): StageSolution {
    const { jacketRatio, jacketPressure } = this.assembly;
    const jacket = jacketPressure + jacketRatio * pressure + extraJacket;
    const load = createLoad(this.assembly, pressure, jacket);
    const loadAt = (fraction: number): Load =>
      fraction === 1 ? load : createLoad(this.assembly, fraction * pressure, fraction * jacket);
    const start = near && this.interpolate(near);
    const displacement = this.newton.solve(loadAt, start);
    const grossChange = start
      ? this.reader.grossLambda(
          start.map((u, i) => u - displacement[i]),
          load,
        )
      : 0;
    return { ...this.reader.read(displacement, load), stage: this, load, displacement, grossChange };
  }

  private interpolate({ stage, displacement }: StageSolution): Float64Array {
    const u = new Float64Array(this.coupling.size);
    this.coupling.gaps.forEach((gap, g) => {
      for (const side of ["piston", "bore"] as const) {
        const { nodes: from, offset } = stage.coupling.gaps[g][side];
        let face = 0;
        gap[side].nodes.forEach((z, i) => {
          while (face + 3 < from.length && from[face + 2] < z) face += 2;
          const s = (z - from[face]) / (from[face + 2] - from[face]);
          for (let k = 0; k < 3; k++) u[gap[side].offset + i] += faceShape(k, s) * displacement[offset + face + k];
        });
      }
    });
    return u;
  }
}
