import { checkFluidRange } from "../materials/fluid";
import type { Assembly } from "./assembly";
import { ChordSolver } from "./chord";
import { factorBody, wallResponse } from "./condensed-body";
import type { Coupling } from "./coupling";
import { findGaps, realGaps } from "./find-gaps";
import type { AcceptedSolution, AssemblyModel } from "./model";
import { NearbyResponse } from "./nearby-response";
import { relativeMaterials } from "./nominal-body";
import type { Characteristics } from "./characteristics";
import { Stage } from "./stage";

/** What the iteration may leave in a draw, as a share of the accuracy. */
const DRAW_ERROR = 0.002;
/** With more wall nodes than this, inverting would take longer than it saves. */
const LARGEST_INVERSE = 700;

/**
 * Solves assemblies that differ from a solved one in materials, gap, conicity, fluid or jacket pressure, as sensitivities
 * and Monte Carlo draws need. Each is a full coupled solve on the same meshes, so results vary smoothly.
 */
export class Neighbourhood {
  private readonly responses: NearbyResponse[];
  private chord?: ChordSolver;
  private last?: Coupling;

  constructor(
    model: AssemblyModel,
    private readonly centre: AcceptedSolution,
  ) {
    const { condensed } = model.level(centre.level);
    this.responses = model.bodies.map(
      ({ nominal }, b) =>
        new NearbyResponse(condensed[b], nominal.materials, (materials) =>
          wallResponse(factorBody(nominal, condensed[b].mesh, materials)),
        ),
    );
  }

  solve(assembly: Assembly, pressure: number): Characteristics {
    return this.stageOf(assembly, pressure).solve(pressure, this.centre);
  }

  /**
   * The same for one of many thousand draws. It pays once for the Jacobian, and leaves an error that is far below the
   * mesh's but too large for a derivative.
   */
  draw(assembly: Assembly, pressure: number): Characteristics {
    const stage = this.stageOf(assembly, pressure);
    if (stage.coupling.size > LARGEST_INVERSE) return stage.solve(pressure, this.centre);
    const load = stage.loadAt(pressure);
    const u = (this.chord ??= new ChordSolver(this.centre)).solve(stage.coupling, load, DRAW_ERROR * assembly.accuracy);
    return u ? stage.reader.read(u, load) : stage.solve(pressure, this.centre);
  }

  private stageOf(assembly: Assembly, pressure: number): Stage {
    checkFluidRange(assembly.fluid, assembly.outletPressure + pressure);
    const bodies = this.centre.stage.coupling.bodies.map(({ name, walls, wallNodes }, b) => {
      const parts = assembly.parts.filter((part) => part.body === name);
      const response = this.responses[b].for(relativeMaterials(parts));
      return { name, walls, wallNodes, response, modulus: parts[0].material.modulus };
    });
    const gaps = realGaps(findGaps(assembly.parts), assembly);
    const stage = new Stage(assembly, bodies, gaps, this.centre.stage.coupling, this.last);
    this.last = stage.coupling;
    return stage;
  }
}
