import { zeros } from "../vectors";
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
  private newton: NewtonSolver | undefined = undefined;

  constructor(
    private readonly assembly: Assembly,
    bodies: readonly CoupledBody[],
    gaps: readonly Gap[],
    like?: Coupling,
    spare?: Coupling,
  ) {
    this.coupling = new Coupling(bodies, gaps, like, spare);
    this.reader = new CharacteristicsReader(this.coupling, assembly);
  }

  /**
   * @param pressure In Pa above the outlet.
   * @param near A solution to start from, on this or another mesh.
   * @param extraJacket Added to the assembly's jacket pressure, in Pa.
   */
  solve(pressure: number, near?: StageSolution, extraJacket = 0): StageSolution {
    const jacket = this.jacketAt(pressure) + extraJacket;
    const isSame =
      near?.stage.assembly === this.assembly && near.load.pressure === pressure && near.load.jacket === jacket;
    const load = isSame ? near.load : createLoad(this.assembly, pressure, jacket);
    const loadAt = (fraction: number): Load =>
      fraction === 1 ? load : createLoad(this.assembly, fraction * pressure, fraction * load.jacket);
    const start = near && this.interpolate(near);
    this.newton ??= new NewtonSolver(this.coupling, this.assembly.iterations);
    const displacement = this.newton.solve(loadAt, start);
    if (start) for (let i = 0; i < start.length; i++) start[i] -= displacement[i];
    const grossChange = start ? this.reader.grossLambda(start, load) : 0;
    const { lambda, grossLambda, fallRate, gaps } = this.reader.read(displacement, load);
    return { lambda, grossLambda, fallRate, gaps, stage: this, load, displacement, grossChange };
  }

  loadAt(pressure: number): Load {
    return createLoad(this.assembly, pressure, this.jacketAt(pressure));
  }

  private jacketAt(pressure: number): number {
    return this.assembly.jacketPressure + this.assembly.jacketRatio * pressure;
  }

  private interpolate({ stage, displacement }: StageSolution): Float64Array {
    const u = zeros(this.coupling.size);
    this.coupling.gaps.forEach(({ piston, bore }, g) => {
      piston.interpolate(stage.coupling.gaps[g].piston, displacement, u);
      bore.interpolate(stage.coupling.gaps[g].bore, displacement, u);
    });
    return u;
  }
}
