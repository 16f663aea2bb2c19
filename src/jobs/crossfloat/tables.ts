// What a cross-float says beyond its record: the residuals, the uncertainty over the range, and the models side by side.
import { AREA_MODELS, type AreaModel } from "../../balance/area-fit";
import { areaAt } from "../../balance/calibration";
import { rectangular, type ResultGrid } from "../../cells/grid";
import { readUnits, resultTable, type ResultColumn } from "../../cells/results";
import { coveringLine } from "../../fitting/envelope";
import { isRefusal, show } from "../../refusal";
import { largest, smallest } from "../../statistics";
import type { Budget } from "../../uncertainty/budget";
import { tailProbability } from "../../uncertainty/coverage";
import { propagateJoint, TWO_SIGMA } from "../../uncertainty/joint";
import { roundUp } from "../../uncertainty/reporting";
import { Calibration, readFloated, type CalibrationArguments } from "./calibration";
import { AREA_TERMS } from "./fit";

/** The fitted area at each pressure, with its expanded uncertainty at 95.45 %. */
function fittedAreas(calibration: Calibration, pressures: readonly number[]): Budget[] {
  return propagateJoint(
    calibration.modelOf((coefficients) => pressures.map((p) => areaAt(coefficients, p)), {}),
    TWO_SIGMA,
  ).budgets;
}

export interface FittedPoint {
  pressure: number;
  area: number;
  fitted: Budget;
}

export function fittedPoints(calibration: Calibration): FittedPoint[] {
  const points = calibration.floated.areas;
  const fitted = fittedAreas(
    calibration,
    points.map(({ pressure }) => pressure),
  );
  return points.map((point, i) => ({ ...point, fitted: fitted[i] }));
}

export function crossfloatResiduals(args: CalibrationArguments): ResultGrid {
  return resultTable(
    fittedPoints(Calibration.read(args)),
    [
      { title: "Pressure", unit: "Pa", value: (row) => row.pressure },
      { title: "Effective area", unit: "m2", value: (row) => row.area },
      { title: "Fitted area", unit: "m2", value: (row) => row.fitted.value },
      { title: "Residual", shownIn: "ppm", value: (row) => row.area / row.fitted.value - 1 },
      { title: "U(A)", unit: "m2", value: (row) => row.fitted.expanded },
      { title: "Relative U", shownIn: "ppm", value: ({ fitted }) => fitted.expanded / fitted.value },
      {
        title: "U(p)",
        unit: "Pa",
        fine: true,
        value: ({ pressure, fitted }) => (pressure * fitted.expanded) / fitted.value,
      },
      { title: "k", value: (row) => row.fitted.k },
    ],
    args.units,
  );
}

const RANGE_STEPS = 40;

export interface RangeUncertainty {
  /** In Pa. */
  from: number;
  to: number;
  /** a + b·p in SI, of the area and of the pressure that it gives. */
  area: { a: number; b: number };
  pressure: { a: number; b: number };
}

export function rangeUncertainty(calibration: Calibration): RangeUncertainty {
  const measured = calibration.floated.areas.map(({ pressure }) => pressure);
  const [from, to] = [smallest(measured), largest(measured)];
  const even = Array.from({ length: RANGE_STEPS + 1 }, (_, i) => from + ((to - from) * i) / RANGE_STEPS);
  const pressures = [...even, ...measured].sort((a, b) => a - b);
  const areas = fittedAreas(calibration, pressures);
  const area = coveringLine(
    pressures,
    areas.map(({ expanded }) => expanded),
  );
  return {
    from,
    to,
    area,
    pressure: coveringLine(
      pressures,
      areas.map(({ expanded, value }, i) => (pressures[i] * expanded) / value),
    ),
  };
}

export function crossfloatRange(args: CalibrationArguments): ResultGrid {
  const { from, to, ...lines } = rangeUncertainty(Calibration.read(args));
  const chosen = readUnits(args.units);
  chosen.check(["m2", "Pa"]);
  const [area, p, small] = [chosen.pick("m2"), chosen.pick("Pa"), chosen.pick("Pa", true)];
  const rows = [
    {
      name: "U(A)",
      unit: area,
      a: lines.area.a / area.factor,
      b: (lines.area.b * p.factor) / area.factor,
      per: `${area.symbol}/${p.symbol}`,
    },
    { name: "U(p)", unit: small, a: lines.pressure.a / small.factor, b: lines.pressure.b, per: "" },
  ].map(({ name, unit, a, b, per }) => {
    const terms = [
      a > 0 && `${show(roundUp(a))} ${unit.symbol}`,
      b > 0 && `${`${show(roundUp(b))} ${per}`.trim()} · p`,
    ];
    return [
      name,
      `${name} = ${terms.filter(Boolean).join(" + ") || 0}`,
      a,
      unit.symbol,
      b,
      per,
      from / p.factor,
      to / p.factor,
    ];
  });
  return rectangular([
    ["Quantity", "Statement", "a", "Unit of a", "b", "Unit of b", `From / ${p.symbol}`, `To / ${p.symbol}`],
    ...rows,
  ]);
}

/** A term is significant if scatter alone would give one as large in fewer than this share of calibrations. */
const SIGNIFICANCE = 0.05;

export function crossfloatModels(args: Omit<CalibrationArguments, "model">): ResultGrid {
  const floated = readFloated(args);
  const rows = (Object.keys(AREA_MODELS) as AreaModel[]).map((model, i) => {
    try {
      const calibration = new Calibration(floated, model);
      const { terms, fit } = calibration;
      const last = terms.length - 1;
      // With no scatter at all, any term is significant.
      const t = last > 0 ? Math.abs(fit.coefficients[last]) / Math.max(fit.uncertainties[last], 1e-300) : undefined;
      const { budgets } = propagateJoint(calibration.coefficients());
      return {
        model,
        fit,
        terms,
        budgets,
        t: t && Math.min(t, 1e12),
        p: t === undefined ? undefined : tailProbability(Math.min(t, 1e12), fit.dof),
      };
    } catch (error) {
      if (!isRefusal(error) || i === 0) throw error;
      return { model, problem: error.message };
    }
  });
  type Row = (typeof rows)[number];
  const termColumns = Object.values(AREA_TERMS).flatMap(({ name, unit }): ResultColumn<Row>[] => {
    const budget = (row: Row): Budget | undefined => row.budgets?.[row.terms.findIndex((term) => term.name === name)];
    return [
      { title: name, unit, value: (row) => budget(row)?.value },
      { title: `u(${name})`, unit, value: (row) => budget(row)?.uncertainty },
    ];
  });
  return resultTable(
    rows,
    [
      { title: "Model", value: (row) => row.model },
      {
        title: "Residual deviation",
        shownIn: "ppm",
        value: ({ fit }) => fit && fit.residualDeviation / fit.coefficients[0],
      },
      { title: "Degrees of freedom", value: ({ fit }) => fit?.dof },
      {
        title: "Term tested",
        value: ({ terms }) => (terms && terms.length > 1 ? terms[terms.length - 1].name : undefined),
      },
      { title: "t", value: (row) => row.t },
      { title: "p-value", value: (row) => row.p },
      {
        title: "Significant",
        value: ({ p, problem }) => problem ?? (p === undefined ? undefined : p < SIGNIFICANCE ? "yes" : "no"),
      },
      ...termColumns,
    ],
    args.units,
  );
}
