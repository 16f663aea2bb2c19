import { generatrixProfiles } from "../../gap/generatrices";
import { forgetBodies } from "../../assembly/condensed-body";
import { AssemblyModel, forgetDesigns, type AssemblyResult } from "../../assembly/model";
import { Cache } from "../../cache";
import { within } from "../../refusal";
import { standardDeviation } from "../../statistics";
import { openAccount } from "../../cells/account";
import { toGrid } from "../../cells/grid";
import { assemblyOf } from "./unit";
import { readAssemblyInput, type AssemblyInput } from "./input";
import type { Quantity } from "../../units/quantity";
import { pressureAcross } from "./pressures";
import { enterSlip, slipNotes } from "./slip";
import type { FemPoint } from "./tables";

/** An assembly from cells with the results found for it so far. Excel recalculates often, and asks cell by cell. */
export class AssemblySession {
  readonly model: AssemblyModel;
  private readonly results = new Cache<number, AssemblyResult>(200);

  constructor(readonly input: AssemblyInput) {
    const assembly = assemblyOf(input);
    this.model = within("assembly", () => new AssemblyModel(assembly));
  }

  /** What its pressures must be. */
  get pressure(): Quantity {
    return pressureAcross(this.model.assembly);
  }

  solve(pressure: number): AssemblyResult {
    const result = this.results.get(pressure, () => this.model.solve(pressure));
    enterSlip(() => slipNotes([result]));
    return result;
  }

  /** The results for the mean profile, each with the spread over the generatrices if there are several. */
  points(pressures: readonly number[]): FemPoint[] {
    const means = pressures.map((pressure) => this.solve(pressure));
    enterSlip(() => slipNotes(means));
    const { measured } = this.input;
    const each = generatrixProfiles(measured?.piston ?? [], measured?.cylinder ?? []).map((profile, g) =>
      within(`profile, generatrix ${g + 1}`, () => {
        const model = new AssemblyModel({ ...this.model.assembly, profile });
        return pressures.map((pressure) => model.solve(pressure));
      }),
    );
    return means.map((result, i) => {
      const spread = (key: "zeroPressureArea" | "lambda" | "fallRate"): number =>
        standardDeviation(each.map((results) => results[i][key]));
      return each.length === 0
        ? result
        : {
            ...result,
            spread: { area: spread("zeroPressureArea"), lambda: spread("lambda"), fallRate: spread("fallRate") },
          };
    });
  }
}

const sessions = new Cache<string, AssemblySession>(16, (_, key) => 1 + Math.floor(key.length / 50_000));

export function assemblySession(assembly: unknown, profile: unknown): AssemblySession {
  const grids = [toGrid(assembly, "assembly"), toGrid(profile, "profile")];
  const read = (): AssemblySession => new AssemblySession(readAssemblyInput(grids[0], grids[1]));
  // An account needs the cells to be read again.
  return openAccount() ? read() : sessions.get(JSON.stringify(grids), read);
}

export function forgetSolutions(): void {
  sessions.clear();
  forgetDesigns();
  forgetBodies();
}
