import { Cache } from "../cache";
import { slipFactor } from "../gap/rarefied";
import { checkFluidRange } from "../materials/fluid";
import { isRefusal, refuse, show, showPressure } from "../refusal";
import { largest, sum } from "../statistics";
import { hasJacket, type Assembly, type Part } from "./assembly";
import { condensedBody, type CondensedBody } from "./condensed-body";
import type { Coupling } from "./coupling";
import { checkDesign } from "./design-checks";
import { realGaps, type Gap } from "./find-gaps";
import { nominalBody, type NominalBody } from "./nominal-body";
import type { GapResult } from "./characteristics";
import { Stage, type StageSolution } from "./stage";

export interface AssemblyResult {
  /** In Pa. */
  pressure: number;
  /** The effective area under load and at zero pressure, in m². */
  area: number;
  zeroPressureArea: number;
  /** In 1/Pa, each with its estimated numerical error. */
  lambda: number;
  lambdaError: number;
  /** In m/s. */
  fallRate: number;
  fallRateError: number;
  /** −(∂A/∂pj)/A0 in 1/Pa, for a design with a jacket. */
  jacketCoefficient?: number;
  /** For a gas in viscous flow: how many times as fast the piston would fall if the gas slipped in the same gaps. */
  slipFactor?: number;
  /** From the smallest radius to the largest, with the index of the one whose piston floats. */
  gaps: GapResult[];
  floating: number;
  /** The number of finite elements in all bodies. */
  elements: number;
}

export interface ModelBody {
  name: string;
  parts: Part[];
  nominal: NominalBody;
}

/** A solution that meets the accuracy, with the level of mesh that it took and its estimated errors from that mesh. */
export interface AcceptedSolution extends StageSolution {
  level: number;
  lambdaError: number;
  fallRateError: number;
}

/** By its first body. Its stations and weights serve the next assembly that would have just the same ones. */
const lastCouplings = new WeakMap<CondensedBody, Coupling>();

interface CheckedDesign {
  /** As they are drawn. */
  gaps: Gap[];
  /** By the names of the bodies. */
  nominals: Map<string, NominalBody>;
}

const designs = new Cache<string, CheckedDesign>(4);

export function forgetDesigns(): void {
  designs.clear();
}

/** A new profile, fluid or load leaves the drawing as it is. */
function checkedDesign(assembly: Assembly): CheckedDesign {
  const { parts, jacketRatio, jacketPressure } = assembly;
  return designs.get(JSON.stringify([parts, jacketRatio !== 0 || jacketPressure !== 0]), () => {
    const gaps = checkDesign(assembly);
    const own = (name: string): Part[] => parts.filter((part) => part.body === name);
    const names = [...new Set(parts.map((part) => part.body))];
    return { gaps, nominals: new Map(names.map((name) => [name, nominalBody(own(name), gaps)])) };
  });
}

const FINEST_LEVEL = 7;
/** A solve that fails on a coarse mesh is tried again up to this level before its failure is believed. */
const LAST_RETRY_LEVEL = 2;

/**
 * A piston-cylinder assembly, solved on ever finer meshes until two in a row agree to its accuracy. The meshes depend on
 * the bodies alone, and each pressure is solved by itself, so a result never depends on what was computed before.
 */
export class AssemblyModel {
  readonly bodies: ModelBody[];
  readonly gaps: Gap[];
  private readonly stages: { stage: Stage; condensed: CondensedBody[] }[] = [];
  private area0?: number;

  constructor(readonly assembly: Assembly) {
    const { gaps, nominals } = checkedDesign(assembly);
    this.gaps = realGaps(gaps, assembly);
    this.bodies = [...nominals].map(([name, nominal]) => ({
      name,
      parts: assembly.parts.filter((part) => part.body === name),
      nominal,
    }));
  }

  /** @param pressure In Pa above the outlet. */
  solve(pressure: number): AssemblyResult {
    return this.summarise(this.converge(pressure));
  }

  converge(pressure: number): AcceptedSolution {
    const { fluid, outletPressure, accuracy } = this.assembly;
    if (!(pressure > 0)) refuse(`The pressure must be positive, not ${showPressure(pressure)}.`);
    checkFluidRange(fluid, outletPressure + pressure);
    let coarse: StageSolution | undefined;
    let reached = Infinity;
    for (let level = 0; level <= FINEST_LEVEL; level++) {
      const { stage, condensed } = this.level(level);
      let fine: StageSolution | undefined;
      try {
        fine = stage.solve(pressure, coarse);
      } catch (error) {
        if (!isRefusal(error) || level >= LAST_RETRY_LEVEL) throw error;
      }
      if (coarse && fine) {
        const { lambdaError, fallRateError } = meshErrors(
          coarse,
          fine,
          largest(condensed.map((body) => body.energyError)),
        );
        // Lambda passes through zero in some designs, so it is judged against the walls' movement if that is larger.
        const scale = Math.max(Math.abs(fine.lambda), fine.grossLambda / 2);
        reached = Math.max(lambdaError / scale, fallRateError / fine.fallRate / 4);
        if (reached <= accuracy) return Object.assign(fine, { level, lambdaError, fallRateError });
      }
      coarse = fine;
    }
    refuse(
      `The solve at ${showPressure(pressure)} did not converge to the accuracy ${show(accuracy)}: ` +
        `the finest mesh reaches ${show(reached, 2)}. Set "accuracy" above that.`,
    );
  }

  summarise(solution: AcceptedSolution): AssemblyResult {
    const { stage, load, lambda, fallRate, gaps, level } = solution;
    const area0 = (this.area0 ??= this.level(0).stage.reader.zeroPressureArea());
    // Meshing the bore at the piston's radius is an error of first order in gap/radius, which no refinement removes.
    const offset = largest(
      this.gaps.map(({ bore, radius }) => largest(bore.radius.map((R) => Math.abs(R / radius - 1)))),
    );
    return {
      pressure: load.pressure,
      area: area0 * (1 + lambda * load.pressure),
      zeroPressureArea: area0,
      lambda,
      lambdaError: solution.lambdaError + offset * solution.grossLambda,
      fallRate,
      fallRateError: solution.fallRateError + 3 * offset * fallRate,
      jacketCoefficient: hasJacket(this.assembly.parts) ? jacketCoefficient(solution) : undefined,
      slipFactor: this.slipFactor(solution),
      gaps,
      floating: stage.reader.floating,
      elements: this.level(level).condensed.reduce((count, body) => count + body.errors.length, 0),
    };
  }

  private slipFactor({ stage, displacement, load, gaps, fallRate }: StageSolution): number | undefined {
    const { fluid, outletPressure, flow } = this.assembly;
    if (fluid.thermalSpeed === undefined || flow === "kinetic") return undefined;
    stage.coupling.flowAt(displacement, load);
    const factors = stage.coupling.gaps.map((one) => slipFactor(one.flow, fluid, outletPressure, load.pressure));
    return sum(gaps.map((gap, g) => gap.fallRate * factors[g])) / fallRate;
  }

  level(level: number): { stage: Stage; condensed: CondensedBody[] } {
    if (!this.stages[level]) {
      const condensed = this.bodies.map((body) => condensedBody(body.nominal, level));
      const coupled = this.bodies.map(({ name, parts, nominal }, b) => ({
        name,
        walls: nominal.walls,
        wallNodes: condensed[b].wallNodes,
        response: condensed[b],
        modulus: parts[0].material.modulus,
      }));
      const last = lastCouplings.get(condensed[0]);
      const isAlike =
        last?.bodies.length === coupled.length &&
        last.gaps.every(({ gap }, g) => gap.radius === this.gaps[g].radius && gap.length === this.gaps[g].length) &&
        last.bodies.every(({ name, response }, b) => name === coupled[b].name && response === condensed[b]);
      const stage = new Stage(this.assembly, coupled, this.gaps, isAlike ? last : undefined);
      if (this.gaps.every(({ piston, bore }) => piston.z.length + bore.z.length < 1000))
        lastCouplings.set(condensed[0], stage.coupling);
      this.stages[level] = { stage, condensed };
    }
    return this.stages[level];
  }
}

/**
 * The error of the finer of two solutions. Halving the faces cuts it by a factor of four or more, which the divisors
 * reflect. Two meshes can agree on lambda by accident, so the change of the walls without regard to sign, the change of
 * the flow and the Zienkiewicz–Zhu energy error count too. docs/performance.md measures how often the estimate holds.
 */
function meshErrors(
  coarse: StageSolution,
  fine: StageSolution,
  energyError: number,
): { lambdaError: number; fallRateError: number } {
  const { lambda, grossLambda, grossChange, fallRate } = fine;
  const flowChange = Math.abs(1 - coarse.fallRate / fallRate);
  const signs = [Math.abs(lambda - coarse.lambda) / 2, grossChange / 8, (flowChange / 4) * grossLambda];
  return {
    lambdaError: Math.max(...signs) + (energyError / 8) * grossLambda,
    fallRateError: (flowChange + grossChange / grossLambda / 4 + energyError) * fallRate,
  };
}

/** By lowering the jacket pressure a little, which opens the gap and so cannot fail. */
function jacketCoefficient(solution: StageSolution): number {
  const { stage, load, lambda } = solution;
  const step = 1e-3 * Math.max(load.pressure, load.jacket);
  const [once, twice] = [1, 2].map((steps) => stage.solve(load.pressure, solution, -steps * step).lambda);
  return (load.pressure * (4 * once - twice - 3 * lambda)) / (2 * step);
}
