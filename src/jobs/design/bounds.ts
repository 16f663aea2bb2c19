// The table of what an optimisation may move, and of the limits that its design must keep.
import { LEAST_GAP } from "../../assembly/design-performance";
import type { DesignVariable } from "../../assembly/optimise";
import { assume } from "../../cells/account";
import { isOmitted, isVoid, type ResultGrid } from "../../cells/grid";
import { Table, type Row } from "../../cells/table";
import { TableKind } from "../../cells/table-kind";
import { Vocabulary } from "../../cells/vocabulary";
import { refuse, show, within } from "../../refusal";
import { isNone, readQuantity, type Quantity } from "../../units/quantity";
import { isSameUnit, parseUnit } from "../../units/unit";
import { sweptQuantity } from "../assembly/sweep";
import { GAP } from "../common/quantities";
import { FALL_RATE } from "./measurements";
import { checkNames } from "./variables";

export const BOUNDS = new TableKind({
  variable: {
    about: "A numeric field or a keypoint's coordinate, as in a study; or `fall rate` or `smallest gap`, for a limit.",
    aliases: ["name", "field", "quantity"],
    required: true,
    text: true,
  },
  lower: { about: "Its lower bound.", aliases: ["from", "min", "minimum", "lower bound"], required: true },
  upper: { about: "Its upper bound.", aliases: ["to", "max", "maximum", "upper bound"], required: true },
  unit: { about: "Of the bare numbers in its row. SI if blank.", aliases: ["units"], text: true },
});

const LIMIT_NAMES = new Vocabulary({
  "fall rate": ["fall rate cap", "largest fall rate"],
  "smallest gap": ["least gap"],
});

/** In SI. */
export interface Bounds {
  variables: (DesignVariable & { unit: string })[];
  /** That of the starting design if it is absent. */
  fallRateCap?: number | "none";
  leastGap: number;
}

type BoundsTable = Table<keyof typeof BOUNDS.columns>;

function boundIn(table: BoundsTable, row: Row, end: "lower" | "upper", quantity: Quantity): number | undefined {
  return within(table.place(row, end), () => {
    const [symbol, heading] = [table.text(row, "unit"), table.column(end)?.unit];
    const unit = symbol === "" || isNone(symbol) ? heading : parseUnit(symbol);
    if (heading && unit && !isSameUnit(heading, unit))
      refuse(`The heading says ${show(heading.symbol)}, and the row ${show(symbol)}.`);
    const reading = readQuantity(table.cell(row, end), quantity, { unit, mark: table.mark });
    return reading?.value;
  });
}

export function readBounds(range: unknown): Bounds {
  if (isOmitted(range, "bounds")) refuse("bounds: name a field or a keypoint to vary, with its lower and upper bound.");
  const table = new Table(BOUNDS, range, "bounds");
  const variables: Bounds["variables"] = [];
  const limits = new Map<string, number | "none" | undefined>();
  for (const row of table.rows) {
    const [text, place] = [table.text(row, "variable"), table.place(row)];
    if (text === "") refuse(`${place}: the name of the variable is missing.`);
    const limit = LIMIT_NAMES.find(text);
    if (limit) {
      const [end, other] = limit === "fall rate" ? (["upper", "lower"] as const) : (["lower", "upper"] as const);
      if (limits.has(limit)) refuse(`${place}: "${limit}" is there twice.`);
      if (!isVoid(table.cell(row, other)) && !isNone(table.cell(row, other)))
        refuse(`${place}: the ${limit} takes only the ${end} bound.`);
      const isLifted = end === "upper" && /^none$/i.test(table.text(row, end));
      limits.set(
        limit,
        isLifted ? "none" : boundIn(table, row, end, end === "upper" ? FALL_RATE : { ...GAP, min: 1e-9 }),
      );
      continue;
    }
    const { name, quantity } = within(place, () => sweptQuantity(text));
    const [lower, upper] = (["lower", "upper"] as const).map(
      (end) => boundIn(table, row, end, quantity) ?? table.missing(row, end),
    );
    if (!(lower < upper)) refuse(`${place}: the lower bound of "${name}" must be below its upper one.`);
    variables.push({ name, lower, upper, unit: quantity.unit ?? "" });
  }
  table.close();
  if (variables.length === 0) refuse("bounds: name a field or a keypoint to vary.");
  within("bounds", () =>
    checkNames(
      variables.map(({ name }) => name),
      "variables",
    ),
  );
  const leastGap = (limits.get("smallest gap") as number | undefined) ?? assume("smallest gap", LEAST_GAP, "m");
  return { variables, fallRateCap: limits.get("fall rate"), leastGap };
}

/** In SI. */
export function writeBounds({ variables, fallRateCap, leastGap }: Bounds): ResultGrid {
  return [
    ["variable", "lower", "upper", "unit"],
    ...variables.map(({ name, lower, upper, unit }) => [name, lower, upper, unit]),
    ["fall rate", "", fallRateCap ?? "", "m/s"],
    ["smallest gap", leastGap, "", "m"],
  ];
}
