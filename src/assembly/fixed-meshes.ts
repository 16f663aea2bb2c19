// An assembly at several pressures, with the level of mesh held at each, so that results vary smoothly with its inputs.
import { checkFluidRange } from "../materials/fluid";
import { isRefusal } from "../refusal";
import { largest } from "../statistics";
import type { Assembly } from "./assembly";
import { AssemblyModel, type AcceptedSolution } from "./model";
import { Neighbourhood } from "./neighbourhood";
import type { StageSolution } from "./stage";

export interface AssemblyUnderLoads {
  assembly: Assembly;
  /** In Pa above the outlet. */
  pressures: readonly number[];
}

/** Natural logarithms of the SI values, at one pressure. */
export interface Prediction {
  fallRate: number;
  area: number;
}

/** A difference should move no prediction by more than this, or it would show their curvature. */
const SMALL_CHANGE = 5e-3;
/** A size that changes the mesh is moved by this share of itself, which hides the mesh's noise. */
const SIZE_STEP = 0.01;
/** If that moves a prediction by more than this, it has moved a gap, and the body's own change counts for nothing beside that. */
const GAP_MOVED = 0.25;

export function unlessRefused<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

function keyOf(model: AssemblyModel, part: "section" | "materials"): string {
  return JSON.stringify(model.bodies.map(({ nominal }) => nominal[part]));
}

function predictions(
  model: AssemblyModel,
  pressures: readonly number[],
  solved: readonly Pick<StageSolution, "lambda" | "fallRate">[],
): Prediction[] {
  const area0 = Math.log(model.level(0).stage.reader.zeroPressureArea());
  return solved.map(({ lambda, fallRate }, i) => ({
    fallRate: Math.log(fallRate),
    area: area0 + Math.log1p(lambda * pressures[i]),
  }));
}

export class FixedMeshes {
  readonly predicted: Prediction[];
  private readonly neighbourhoods = new Map<number, Neighbourhood>();

  private constructor(
    private readonly model: AssemblyModel,
    private readonly pressures: readonly number[],
    private readonly solutions: readonly AcceptedSolution[],
  ) {
    this.predicted = predictions(model, pressures, solutions);
  }

  /** On the meshes that meet the assembly's accuracy. */
  static converged({ assembly, pressures }: AssemblyUnderLoads): FixedMeshes {
    const model = new AssemblyModel(assembly);
    return new FixedMeshes(
      model,
      pressures,
      pressures.map((pressure) => model.converge(pressure)),
    );
  }

  get levels(): number[] {
    return this.solutions.map(({ level }) => level);
  }

  /** The relative numerical errors, as they were estimated when the levels were chosen. */
  errors(): Prediction[] {
    return this.solutions.map((solution) => {
      const { fallRate, fallRateError, lambdaError, pressure } = this.model.summarise(solution);
      return { fallRate: fallRateError / fallRate, area: lambdaError * pressure };
    });
  }

  /** Another assembly on the same levels. */
  movedTo({ assembly, pressures }: AssemblyUnderLoads, model = new AssemblyModel(assembly)): FixedMeshes {
    const solutions = this.solutions.map((near, i) => {
      checkFluidRange(assembly.fluid, assembly.outletPressure + pressures[i]);
      return { ...near, ...model.level(near.level).stage.solve(pressures[i], near) };
    });
    return new FixedMeshes(model, pressures, solutions);
  }

  /**
   * The derivatives of the predictions by one input: central differences, or one-sided at the edge of its range.
   * @param at The assembly with that input changed by an amount.
   * @param size What a large change of the input is.
   */
  derivatives(at: (change: number) => AssemblyUnderLoads, size: number): Prediction[] | undefined {
    const difference = (
      step: number,
      most: number,
      solve: (other: AssemblyUnderLoads) => Prediction[],
    ): Prediction[] | undefined => {
      const [above, below] = [step, -step].map((change) => {
        const found = unlessRefused(() => solve(at(change)));
        const moves = found?.map(({ fallRate }, i) => Math.abs(fallRate - this.predicted[i].fallRate));
        return moves && largest(moves) <= most ? found : undefined;
      });
      if (!above && !below) return undefined;
      const [high, low, span] = [above ?? this.predicted, below ?? this.predicted, above && below ? 2 * step : step];
      return high.map(({ fallRate, area }, i) => ({
        fallRate: (fallRate - low[i].fallRate) / span,
        area: (area - low[i].area) / span,
      }));
    };
    const changesMesh = [1e-6, -1e-6].some((share) =>
      unlessRefused(
        () => keyOf(new AssemblyModel(at(share * size).assembly), "section") !== keyOf(this.model, "section"),
      ),
    );
    let found = changesMesh
      ? difference(SIZE_STEP * size, GAP_MOVED, (other) => this.movedTo(other).predicted)
      : undefined;
    for (let share = 1e-3; !found && share > 1e-10; share /= 10)
      found = difference(share * size, SMALL_CHANGE, (other) => this.nearby(other));
    return found;
  }

  /** On the very same meshes. */
  private nearby(other: AssemblyUnderLoads): Prediction[] {
    const model = new AssemblyModel(other.assembly);
    if ((["section", "materials"] as const).every((part) => keyOf(model, part) === keyOf(this.model, part)))
      return this.movedTo(other, model).predicted;
    // One neighbourhood serves all pressures of a level, since each factors the bodies again.
    const solved = this.solutions.map((solution, i) => {
      const neighbourhood = this.neighbourhoods.get(solution.level) ?? new Neighbourhood(this.model, solution);
      this.neighbourhoods.set(solution.level, neighbourhood);
      return neighbourhood.solve(other.assembly, other.pressures[i]);
    });
    return predictions(model, other.pressures, solved);
  }
}
