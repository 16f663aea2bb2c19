// The report of a finite-element calculation: what was modelled, lambda and the fall rate, and their budgets.
import { partTitle, type Assembly } from "../../assembly/assembly";
import { gapFields } from "../../assembly/solution-detail";
import { withParts } from "../../cells/sections";
import { roundUncertainty, toDigits, toPlace } from "../../certificate/decimal";
import type { Column, Condition, Findings, Part, Quantity, Result, ShownUnit } from "../../certificate/document";
import {
  measured,
  PERCENT,
  plain,
  plainColumn,
  PPM,
  roundedTo,
  shownAs,
  unitPicker,
  type UnitPicker,
} from "../../certificate/figures";
import type { Label, Wording } from "../../certificate/wording";
import { propagate, type Budget, type BudgetLine } from "../../uncertainty/budget";
import { TWO_SIGMA } from "../../uncertainty/joint";
import type { PlotSeries } from "../../workbook/report";
import type { NamedModel } from "../common/model-family";
import type { FemArguments } from "./fem";
import { findKeypointHeader } from "./keypoints";
import { extrapolationIn } from "./medium";
import { FALL_RATE_MODEL, hasAreaBudget, LAMBDA_MODEL, ZERO_PRESSURE_MODEL, zeroPressureSlip } from "./models";
import { readPressures } from "./pressures";
import type { AssemblySheet } from "./report";
import { assemblySession, type AssemblySession } from "./session";
import { notableSlip } from "./slip";
import type { FemPoint } from "./tables";
import { writeAssembly } from "./writer";

const UNITS = "MPa, mm2, mm, um, um/s";
const GIGAPASCAL = shownAs("GPa", "Pa");

/** The record with nothing left to a default. Its materials have a table of their own. */
function inputsOf({ input, model }: AssemblySession, pick: UnitPicker, say: Wording): Condition[] {
  const grid = writeAssembly(input);
  const rows = grid.slice(1, findKeypointHeader(grid) < 0 ? undefined : findKeypointHeader(grid));
  const fields = rows.flatMap(([field, value, si]): Condition[] => {
    const name = say.term(String(field));
    if (value === "" || /modulus$|poisson$|material$|^max iterations$|^mode$/.test(String(field))) return [];
    if (typeof value === "string") return [{ name, text: say.term(value) }];
    const quantity = plain(name, pick(String(si), si === "m" && Math.abs(value) < 1e-4), value);
    return [{ ...quantity, values: [quantity.value] }];
  });
  const profile = input.profile ? [{ name: say("Walls of the gap"), text: say("measured profile") }] : [];
  const { fluid, outletPressure } = model.assembly;
  const mode =
    fluid.phase === "gas"
      ? [{ name: say("Kind of pressure"), text: say(outletPressure === 0 ? "absolute" : "gauge") }]
      : [];
  return [...fields, ...mode, ...profile];
}

function modelResult({ parts }: Assembly, pick: UnitPicker, say: Wording): Result {
  const length = pick("m");
  const nameOf = (part: Assembly["parts"][number]): string => partTitle(part).split(", ").map(say.term).join(", ");
  const corners = parts.flatMap((part) => part.keypoints.map((keypoint) => ({ part, ...keypoint })));
  const position = (key: "r" | "z"): Column =>
    plainColumn(
      key,
      length,
      corners.map((corner) => Number(corner[key].toFixed(9))),
    );
  const outlines = parts.map((part): PlotSeries => ({
    name: say.term(part.body),
    kind: "line",
    points: [...part.keypoints, part.keypoints[0]].map(({ r, z }) => [r / length.factor, z / length.factor]),
  }));
  const materials = parts.map(({ material }) => material);
  return {
    title: say("Geometry, materials and loads"),
    parts: [
      {
        columns: [
          { name: say("Body"), texts: parts.map(nameOf) },
          plainColumn(
            say("Young's modulus"),
            GIGAPASCAL,
            materials.map(({ modulus }) => modulus),
          ),
          plainColumn(
            say("Poisson's ratio"),
            pick(""),
            materials.map(({ poisson }) => poisson),
          ),
        ],
      },
      {
        plot: {
          title: say("Half section"),
          x: `r / ${length.symbol}`,
          y: `z / ${length.symbol}`,
          series: outlines,
          toScale: true,
        },
      },
      { text: say.sentence("keypoints") },
      {
        columns: [
          { name: say("Body"), texts: corners.map(({ part }) => nameOf(part)) },
          position("r"),
          position("z"),
          {
            name: say("Edge to the next point"),
            texts: corners.map(({ edge }) => say.term(edge === "gap" ? "wall of the gap" : edge)),
          },
        ],
      },
    ],
  };
}

/** A quotient after a stroke needs brackets. */
const axisTitle = (name: string, { symbol }: ShownUnit): string =>
  `${name} / ${symbol.includes("/") ? `(${symbol})` : symbol}`;

function curve(title: string, [x, ofX]: [string, ShownUnit], ofY: ShownUnit, series: PlotSeries[], y = title): Part {
  const shown = series.map((one) => ({
    ...one,
    points: one.points.map(([across, up]) => [across / ofX.factor, up / ofY.factor] as const),
  }));
  return { plot: { title, x: axisTitle(x, ofX), y: axisTitle(y, ofY), series: shown } };
}

function pointsResult(points: readonly FemPoint[], area: Quantity, pick: UnitPicker, say: Wording): Result {
  const withError = (name: string, si: string, key: "lambda" | "fallRate"): Column[] => {
    const [unit, errors] = [pick(si), points.map((point) => point[`${key}Error`])];
    return [
      { name, unit, values: points.map((point, i) => roundedTo(point[key], errors[i], unit)) },
      { name: say("Numerical error"), unit, values: errors.map((error) => roundUncertainty(error / unit.factor)) },
    ];
  };
  const over = (name: Label, si: string, key: "lambda" | "fallRate"): Part => {
    const sorted = points.map((point) => [point.pressure, point[key]] as const).sort(([a], [b]) => a - b);
    const series = (["line", "dots"] as const).map((kind) => ({ name, kind, points: sorted }));
    return curve(say(name), [say("Pressure"), pick("Pa")], pick(si), series, key === "lambda" ? "λ" : undefined);
  };
  const changes = points.map(({ lambda, lambdaError, pressure }) =>
    roundedTo(lambda * pressure, lambdaError * pressure, PPM),
  );
  const pressures = points.map(({ pressure }) => pressure);
  return {
    title: say("Results"),
    role: "crossfloat_distortion",
    parts: [
      { formula: "A(p) = A₀ (1 + λ·p)" },
      { quantities: [area] },
      {
        columns: [
          plainColumn(say("Pressure"), pick("Pa"), pressures),
          { name: say("Area change"), unit: PPM, values: changes },
          ...withError("λ", "1/Pa", "lambda"),
          ...withError(say("Fall rate"), "m/s", "fallRate"),
        ],
      },
      ...(points.length > 1 ? [over("lambda", "1/Pa", "lambda"), over("Fall rate", "m/s", "fallRate")] : []),
    ],
  };
}

/** The table of the gap has the nodes that are nearest to so many equal steps. */
const GAP_STEPS = 10;

function gapResult({ model }: AssemblySession, pressure: number, pick: UnitPicker, say: Wording): Part[] {
  const solution = model.converge(pressure);
  const field = gapFields(solution)[solution.stage.reader.floating];
  const along = (name: Label, values: readonly number[]): PlotSeries => ({
    name: say(name),
    kind: "line",
    points: field.z.map((z, i) => [z, values[i]]),
  });
  const z: [string, ShownUnit] = ["z", pick("m")];
  const [start, end] = [field.z[0], field.z[field.z.length - 1]];
  const nearest = (at: number): number =>
    field.z.reduce((best, own, i) => (Math.abs(own - at) < Math.abs(field.z[best] - at) ? i : best), 0);
  const nodes = [
    ...new Set(Array.from({ length: GAP_STEPS + 1 }, (_, k) => nearest(start + ((end - start) * k) / GAP_STEPS))),
  ];
  const column = (name: string, unit: ShownUnit, values: readonly number[], digits: number): Column =>
    plainColumn(
      name,
      unit,
      nodes.map((i) => values[i]),
      digits,
    );
  return [
    {
      columns: [
        column(...z, field.z, 4),
        column(say("Pressure"), pick("Pa"), field.pressure, 4),
        column(`${say("gap")}, ${say("loaded")}`, pick("m", true), field.gap, 3),
        column(`${say("gap")}, ${say("unloaded")}`, pick("m", true), field.unloadedGap, 3),
      ],
    },
    curve(say("Pressure"), z, pick("Pa"), [along("Pressure", field.pressure)]),
    curve(say("gap"), z, pick("m", true), [along("loaded", field.gap), along("unloaded", field.unloadedGap)]),
  ];
}

interface Measurand {
  model: NamedModel;
  name: Label;
  role: string;
}

const AREA: Measurand = { model: ZERO_PRESSURE_MODEL, name: "A0", role: "crossfloat_A0" };
const OF_THE_SOLVE: Measurand[] = [
  { model: LAMBDA_MODEL, name: "lambda", role: "crossfloat_lambda" },
  { model: FALL_RATE_MODEL, name: "Fall rate", role: "crossfloat_fallRate" },
];

function budgetTable(budget: Budget, unit: ShownUnit, pick: UnitPicker, say: Wording): Part {
  const lines = budget.lines.filter(({ contribution }) => contribution !== 0);
  const { place } = roundUncertainty(budget.uncertainty / unit.factor, 3);
  const stated = ({ name, uncertainty, unit: si = "" }: BudgetLine): string => {
    const shown = name.endsWith("modulus") ? GIGAPASCAL : pick(si === "°C" ? "K" : si, true);
    return say.value(roundUncertainty(uncertainty / shown.factor), shown);
  };
  const contributions = lines.map(({ contribution }) => toPlace(Math.abs(contribution) / unit.factor, place));
  return {
    columns: [
      { name: say("Input"), texts: lines.map((line) => say.term(line.name)) },
      { name: say("Standard uncertainty"), texts: lines.map(stated) },
      { name: say("Distribution"), texts: lines.map(({ distribution }) => say.term(distribution)) },
      { name: say("Contribution"), unit, values: contributions },
      { name: say("Share"), unit: PERCENT, values: lines.map(({ share }) => toPlace(100 * share, -1)) },
    ],
  };
}

function methodOf(
  { model: { assembly }, input }: AssemblySession,
  points: readonly FemPoint[],
  ofArea: number | undefined,
  pick: UnitPicker,
  say: Wording,
): string {
  const [sentences, slip] = [[say.sentence("fem")], notableSlip(points)];
  if (assembly.flow === "kinetic") sentences.push(say.sentence("kinetic"));
  if (slip) {
    const at = say.value(plain("", pick("Pa"), slip.pressure).value, pick("Pa"));
    sentences.push(say.sentence("slip", at, say.digits(toPlace(100 * (slip.slipFactor - 1), 0))));
  }
  if (ofArea) sentences.push(say.sentence("areaSlip", say.value(toDigits(1e6 * ofArea, 2))));
  const extrapolated = extrapolationIn(input.record);
  if (extrapolated !== undefined)
    sentences.push(say.sentence("dataSheet", say.value(plain("", pick("°C"), extrapolated).value, pick("°C"))));
  return sentences.join(" ");
}

/** @param isAreaGiven The radii were derived from A0, so their uncertainties do not give its own. */
function femFindings(args: FemArguments, isAreaGiven: boolean, say: Wording): Findings {
  const session = assemblySession(args.assembly, args.profile);
  const pick = unitPicker(UNITS);
  const points = session.points(readPressures(args.pressure, session.pressure));
  const top = points.reduce((most, point) => (point.pressure > most.pressure ? point : most));
  const at = say.value(plain("", pick("Pa"), top.pressure).value, pick("Pa"));

  const budgetOf = ({ model, name, role }: Measurand): { quantity: Quantity; table: Part } => {
    const family = model.read(args.assembly, args.profile);
    const [budget, unit] = [propagate(family.at(top.pressure), TWO_SIGMA), pick(family.unit as string)];
    return { quantity: measured(say(name), unit, budget, role), table: budgetTable(budget, unit, pick, say) };
  };
  const isUncertain = session.input.record.rows.some(({ uncertainty }) => uncertainty);
  const area = !isAreaGiven && hasAreaBudget(session.input, top.gaps.length) ? budgetOf(AREA) : undefined;
  const budgets = isUncertain ? [...OF_THE_SOLVE.map(budgetOf), ...(area ? [area] : [])] : [];
  const spread = top.spread && [
    plain(say("A0"), pick("m2"), top.spread.area, 2),
    plain(say("lambda"), pick("1/Pa"), top.spread.lambda, 2),
    plain(say("Fall rate"), pick("m/s"), top.spread.fallRate, 2),
  ];
  return {
    item: say("Piston-cylinder assembly"),
    calculated: true,
    method: {
      name: say("Finite elements"),
      description: methodOf(session, points, zeroPressureSlip(args.assembly, args.profile), pick, say),
    },
    conditions: inputsOf(session, pick, say),
    results: [
      pointsResult(points, area?.quantity ?? plain(say("A0"), pick("m2"), top.zeroPressureArea, 8), pick, say),
      {
        title: say.sentence("uncertaintyAt", at),
        parts: [
          { text: say.sentence(budgets.length > 0 ? "budgets" : "noBudgets") },
          ...(budgets.length > 0 ? [{ quantities: budgets.map(({ quantity }) => quantity) }] : []),
          ...budgets.flatMap(({ quantity, table }) => [{ formula: quantity.name }, table]),
          ...(spread ? [{ text: say.sentence("spread") }, { quantities: spread }] : []),
        ],
      },
      { title: say.sentence("gapAt", at), parts: gapResult(session, top.pressure, pick, say) },
      modelResult(session.model.assembly, pick, say),
    ],
    shortfalls: [],
  };
}

export function assemblyFindings({ assembly, pressures, profile, area }: AssemblySheet, say: Wording): Findings {
  return withParts({ assembly, record: assembly, pressures, profile, table: profile }, (cells) =>
    femFindings({ assembly: cells.assembly, pressure: cells.pressures, profile: cells.profile }, area === "given", say),
  );
}
