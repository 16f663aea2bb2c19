// What PB.IDENTIFY spills: the fitted assembly's record, and the residuals.
import { KIND_NAMES, type FitResidual, type MeasuredKind } from "../../assembly/identification";
import { setAside } from "../../cells/account";
import { rectangular, type ResultGrid } from "../../cells/grid";
import type { CorrelationEntry, Entry } from "../../cells/record-entry";
import { readUnits, resultTable, type ResultColumn } from "../../cells/results";
import { ASSEMBLY } from "../assembly/fields";
import { identifiedUnit, type IdentifiedUnit, type IdentifyArguments } from "./identify";
import { recordInUnits } from "./record";

/** Beyond this a t distribution is a normal one, to the digits of any k. */
const MANY_DOF = 1000;
/** A smaller correlation is the noise of the derivatives. */
const LEAST_CORRELATION = 1e-9;

/** Each is a line that the reader of an assembly takes as a note. */
export function fitFigures({ fit }: IdentifiedUnit): [name: string, value: number][] {
  const figures = {
    "chi squared": fit.chiSquared,
    "degrees of freedom": fit.dof,
    points: fit.residuals.length,
    "fall rate scatter": fit.scatter.fallRate,
    "area scatter": fit.scatter.area,
  };
  return Object.entries(figures).filter((figure): figure is [string, number] => figure[1] !== undefined);
}

/** The fitted fields, their correlations and the figures of the fit; then the rest of the assembly. */
export function recordOf(unit: IdentifiedUnit, units: unknown): ResultGrid {
  const { input, unknowns, fixed, fit, notes } = unit;
  const rows = input.record.rows.map((row): Entry => {
    const budget = fit.budgets?.[unknowns.indexOf(row.name)];
    if (!budget) return row;
    const dof = budget.dof < MANY_DOF ? Math.max(1, budget.dof) : Infinity;
    return {
      ...row,
      uncertainty: { absolute: budget.uncertainty, relative: 0, distribution: dof < Infinity ? "t" : "normal", dof },
    };
  });
  const names = [...unknowns, ...fixed.map(({ name }) => name)];
  const correlations = (fit.correlation ?? []).flatMap((line, j) =>
    line.flatMap((coefficient, k): CorrelationEntry[] =>
      k > j && (k < unknowns.length || Math.abs(coefficient) > LEAST_CORRELATION)
        ? [{ first: names[j], second: names[k], coefficient, argument: "fit", row: 1 }]
        : [],
    ),
  );
  const record = input.record.withRows(rows, [...correlations, ...input.record.correlations]);
  const [header, ...lines] = recordInUnits({ ...input, record }, units);
  const first = [...unknowns, ...correlations.map((pair) => `correlation(${pair.first}, ${pair.second})`)].map(
    (name) => lines.find((line) => line[0] === name) as ResultGrid[number],
  );
  return rectangular([
    header,
    ...first,
    ...fitFigures(unit).map(([name, value]) => (name in ASSEMBLY.fields ? [name, value] : ["note", value, name])),
    ...notes.map((note) => ["note", note]),
    ...lines.filter((line) => !first.includes(line)),
  ]);
}

export function residualsOf({ measurements, fit }: IdentifiedUnit, units: unknown): ResultGrid {
  const columnsOf = (kind: MeasuredKind, title: string, unit: string, shownIn: string): ResultColumn<number>[] => {
    const of =
      (value: (residual: FitResidual) => number | undefined): ResultColumn<number>["value"] =>
      (row) => {
        const residual = fit.residuals.find((one) => one.row === row && one.kind === kind);
        return residual && value(residual);
      };
    return fit.residuals.some((one) => one.kind === kind)
      ? [
          { title, unit, value: of(({ measured }) => measured) },
          { title: `Fitted ${KIND_NAMES[kind]}`, unit, value: of(({ fitted }) => fitted) },
          { title: `${title} residual`, shownIn, value: of(({ measured, fitted }) => measured / fitted - 1) },
          {
            title: `${title} uncertainty`,
            shownIn,
            value: of(({ measured, uncertainty }) => uncertainty && uncertainty / measured),
          },
        ]
      : [];
  };
  return resultTable(
    [...measurements.keys()],
    [
      { title: "Pressure", unit: "Pa", value: (row) => measurements[row].pressure },
      ...columnsOf("fallRate", "Fall rate", "m/s", "%"),
      ...columnsOf("area", "Effective area", "m2", "ppm"),
    ],
    units,
  );
}

export function identifiedRecord({ units, ...args }: IdentifyArguments & { units?: unknown }): ResultGrid {
  readUnits(units).check(["m", "Pa"]);
  return recordOf(identifiedUnit(args), units);
}

export function identifiedResiduals({ units, ...args }: IdentifyArguments & { units?: unknown }): ResultGrid {
  readUnits(units);
  const common = Object.values(KIND_NAMES).map((kind) => `common ${kind} uncertainty`);
  setAside("measurements", common, "It widens the fitted fields' uncertainties, and moves no residual.");
  return residualsOf(identifiedUnit(args), units);
}
