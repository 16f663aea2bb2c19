// For the customer's tester: the pressure that each of its weights gives, under stated conditions.
import { pressureEquation, type LoadedBalance, type PistonState } from "../../balance/equation";
import type { Weight } from "../../balance/mass-set";
import type { ResultGrid } from "../../cells/grid";
import { readRecord } from "../../cells/record-reader";
import { resultTable } from "../../cells/results";
import { refuse } from "../../refusal";
import { sum } from "../../statistics";
import type { Budget } from "../../uncertainty/budget";
import { propagateJoint, TWO_SIGMA } from "../../uncertainty/joint";
import type { Datum } from "../../units/datum";
import { BALANCE, TEMPERATURE_FIELDS } from "../common/balance-fields";
import { isPiston, withOnePiston, writeLoadList } from "../common/load-list";
import { listInputs } from "../common/model-family";
import { datumIn, readSurroundings, SURROUNDINGS_FIELDS } from "../common/surroundings";
import { Calibration, type CalibrationArguments } from "./calibration";

const USE = BALANCE.for({ ...TEMPERATURE_FIELDS, ...SURROUNDINGS_FIELDS });

export interface WeightPressure {
  /** What is put on: first all that is always on, then each weight in the order of its set. */
  weights: Weight[];
  added: Budget;
  total: Budget;
}

/** The tester's own weights were on during the cross-float, so their errors partly cancel. That is why this starts from the readings. */
export function weightPressures(calibration: Calibration, useRange: unknown): { rows: WeightPressure[]; datum: Datum } {
  const { points, testLoads, test } = calibration.crossfloat;
  const whole =
    testLoads.set ?? refuse("testSet: the tester's mass set is needed, to give the pressure of each weight.");
  const set = withOnePiston(whole, test.text("piston") ?? testLoads.usedWeights.find(isPiston)?.name);
  const always = set.filter((weight) => weight.always);
  if (always.length === 0)
    refuse('testSet: it has no piston. Name that row "piston", or mark it in an "always" column.');
  const steps = [always, ...set.filter((weight) => !weight.always).map((weight) => [weight])];
  const loads = testLoads.measuredAlso(
    steps.map((_, i) => testLoads.of({ weights: steps.slice(0, i + 1).flat(), trim: 0 })),
  );

  const use = readRecord(USE, { use: useRange });
  const [{ piston }] = points.map((point) => point.test);
  if (piston.jacket && points.some((point) => point.test.piston.jacket?.pressure !== piston.jacket?.pressure))
    refuse(
      "readings: the test's jacket pressure changes from point to point, so a weight has no one pressure. Use PB.PRESSURE.",
    );
  const temperature = use.estimate("temperature", piston.referenceTemperature);
  const surroundings = readSurroundings(use, {
    pistonTemperature: temperature,
    immersed: piston.immersedVolume !== undefined,
  });
  const own = listInputs(use, testLoads.correlations());

  type InUse = { piston: PistonState; loads: LoadedBalance["load"][] } & Pick<LoadedBalance, "surroundings">;
  const model = calibration.modelOf<InUse>(
    (coefficients, inUse) => {
      const balance = { ...inUse.piston, ...coefficients };
      const totals = inUse.loads.map((load) => pressureEquation({ balance, load, surroundings: inUse.surroundings }));
      return totals.flatMap((total, i) => [total - (totals[i - 1] ?? 0), total]);
    },
    { piston: { ...piston, temperature }, loads, surroundings },
    own.correlations,
  );
  const { budgets } = propagateJoint(model, TWO_SIGMA);
  return {
    rows: steps.map((weights, i) => ({ weights, added: budgets[2 * i], total: budgets[2 * i + 1] })),
    datum: datumIn(surroundings),
  };
}

export function crossfloatWeights(args: CalibrationArguments & { use: unknown }): ResultGrid {
  const { rows, datum } = weightPressures(Calibration.read(args), args.use);
  return resultTable(
    rows,
    [
      { title: "Weight", value: ({ weights }) => writeLoadList({ weights, trim: 0 }) },
      { title: "True mass", unit: "kg", value: ({ weights }) => sum(weights.map(({ mass }) => mass)) },
      { title: "Pressure added", unit: "Pa", value: (row) => row.added.value },
      { title: "U of that", unit: "Pa", fine: true, value: (row) => row.added.expanded },
      { title: "Total pressure", unit: "Pa", value: (row) => row.total.value },
      { title: "U of the total", unit: "Pa", fine: true, value: (row) => row.total.expanded },
    ],
    args.units,
    datum,
  );
}
