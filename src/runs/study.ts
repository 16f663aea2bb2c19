import { checkLimit } from "../limits";
import { refuse } from "../refusal";
import type { FemPoint } from "../jobs/assembly/tables";
import { slipNotes } from "../jobs/assembly/slip";
import { isFine, sweptQuantity } from "../jobs/assembly/sweep";
import type { ResultGrid } from "../cells/grid";
import { resultTable, type ResultColumn } from "../cells/results";
import { readValue } from "../cells/range";
import type { Settings } from "./run";

export interface Sweep {
  name: string;
  /** SI. */
  unit: string;
  values: number[];
}

export interface StudyRow {
  values: number[];
  /** The result, or why there is none. */
  point: FemPoint | string;
}

/** The settings name each sweep as "sweep 1", with "sweep 1 from", "sweep 1 to" and "sweep 1 steps". */
export function readSweeps(settings: Settings): Sweep[] {
  const sweeps = ["sweep 1", "sweep 2"]
    .filter((key) => settings[key])
    .map((key) => {
      const { name, quantity } = sweptQuantity(String(settings[key]));
      const [from, to] = ["from", "to"].map((end) => readValue(settings[`${key} ${end}`], `${name}, ${end}`, quantity));
      const steps = Math.round(readValue(settings[`${key} steps`], `${name}, steps`, { unit: "", min: 2, max: 1e6 }));
      checkLimit(steps, "studyPoints", "designs");
      return {
        name,
        unit: quantity.unit ?? "",
        values: Array.from({ length: steps }, (_, i) =>
          Number((from + ((to - from) * i) / (steps - 1)).toPrecision(15)),
        ),
      };
    });
  if (sweeps.length === 0) refuse("Name a field or a keypoint to sweep.");
  if (sweeps[0].name === sweeps[1]?.name) refuse(`"${sweeps[0].name}" is swept twice.`);
  checkLimit(
    sweeps.reduce((count, sweep) => count * sweep.values.length, 1),
    "studyPoints",
    "designs",
  );
  return sweeps;
}

export function sweepSettings(sweeps: readonly Sweep[]): Settings {
  return Object.fromEntries(
    sweeps.flatMap(({ name, values }, i) => {
      const key = `sweep ${i + 1}`;
      return [
        [key, name],
        [`${key} from`, values[0]],
        [`${key} to`, values[values.length - 1]],
        [`${key} steps`, values.length],
      ];
    }),
  );
}

export function studyTable(sweeps: readonly Sweep[], rows: readonly StudyRow[], units: unknown): ResultGrid {
  const of =
    (value: (point: FemPoint) => number): ResultColumn<StudyRow>["value"] =>
    ({ point }) =>
      typeof point === "string" ? undefined : value(point);
  return resultTable(
    rows,
    [
      ...sweeps.map(({ name, unit }, i): ResultColumn<StudyRow> => ({
        title: name,
        unit,
        fine: isFine(name),
        value: (row) => row.values[i],
      })),
      { title: "Area change", shownIn: "ppm", value: of((point) => point.lambda * point.pressure) },
      { title: "Fall rate", unit: "m/s", value: of((point) => point.fallRate) },
      { title: "Lambda", unit: "1/Pa", value: of((point) => point.lambda) },
      { title: "Lambda error", unit: "1/Pa", value: of((point) => point.lambdaError) },
      { title: "Fall rate error", unit: "m/s", value: of((point) => point.fallRateError) },
      { title: "Note", value: ({ point }) => (typeof point === "string" ? point : (slipNotes([point])[0] ?? "")) },
    ],
    units,
  );
}
