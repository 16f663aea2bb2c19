// The reference pages, from the declarations that the readers themselves use.
import { anchor, signature, type FunctionEntry } from "../functions/catalogue";
import { LIMITS } from "../src/limits";
import { show } from "../src/refusal";
import { ASSEMBLY_FIELDS } from "../src/jobs/assembly/fields";
import { KEYPOINTS } from "../src/jobs/assembly/keypoints";
import { PROFILE } from "../src/jobs/assembly/profile";
import { isNumberField, type Field, type Fields } from "../src/cells/record-kind";
import type { ColumnKind } from "../src/cells/table-kind";
import { BALANCE_FIELDS, CONDITION_FIELDS, LOAD_FIELDS } from "../src/jobs/common/balance-fields";
import { COMPARISON } from "../src/jobs/common/comparison-readings";
import { CERTIFICATE } from "../src/jobs/common/comparison-references";
import { CROSSFLOAT_READINGS } from "../src/jobs/common/crossfloat";
import { FLUID_FIELDS } from "../src/jobs/common/fluid-fields";
import { GAUGE_FIELDS } from "../src/jobs/common/gauge-fields";
import { LOAD_TABLE } from "../src/jobs/common/load-table";
import { MASS_SET } from "../src/jobs/common/mass-set";
import { OIL_TABLE } from "../src/jobs/common/oil-table";
import { SERIES } from "../src/jobs/common/series";
import { BOUNDS } from "../src/jobs/design/bounds";
import { MEASUREMENTS } from "../src/jobs/design/measurements";
import { GAP_FLOW_FIELDS } from "../src/jobs/gap-flow/fields";
import { ISO376_FIELDS, ISO376_READINGS } from "../src/jobs/fpb/fields";
import { DEVICE_FIELDS, FLOW_READINGS } from "../src/jobs/v1600/fields";
import { page, table } from "./markdown";

const code = (text: string): string => `\`${text}\``;

function describeFunction(entry: FunctionEntry): string[] {
  const { id, description, parameters, example } = entry;
  return [
    `### PB.${id}`,
    code(signature(entry)),
    description,
    ...(parameters.length > 0
      ? [
          table(
            ["Argument", "Meaning"],
            parameters.map((one) => [one.name, one.description]),
          ),
        ]
      : []),
    ...(example
      ? [`\`\`\`\n=${example.formula}\n\`\`\`${example.shows ? `\n\nThe result holds ${code(example.shows)}.` : ""}`]
      : []),
  ];
}

export function functionsPage(catalogue: readonly FunctionEntry[]): string {
  const families = [...new Set(catalogue.map((entry) => entry.family))].map((name) => ({
    name,
    entries: catalogue.filter((entry) => entry.family === name),
  }));
  return page(
    "Functions",
    "[Input](input.md) says how numbers, units and tables are read, and [Records and tables](records.md) lists their fields. Arguments in brackets may be left out. The examples run as tests.",
    table(
      ["Family", "Functions"],
      families.map(({ name, entries }) => [name, entries.map(({ id }) => `[${id}](#${anchor(id)})`).join(", ")]),
    ),
    ...families.flatMap(({ name, entries }) => [`## ${name}`, ...entries.flatMap(describeFunction)]),
  );
}

function accepted(field: Field): string {
  if ("choices" in field) return Object.keys(field.choices).map(code).join(", ");
  if (!isNumberField(field))
    return "size" in field ? `a [size](input.md#sizes)${field.of ? ` in ${field.of}` : ""}` : "anything";
  const range = field.min === undefined || field.max === undefined ? "" : `${show(field.min)} to ${show(field.max)}`;
  return `${range} ${field.unit ?? "any unit"}`.trim();
}

/** @param shared Sets of fields that have a section of their own. */
function fieldTable(fields: Fields, ...shared: Fields[]): string {
  const own = Object.entries(fields).filter(([name]) => !shared.some((set) => name in set));
  const fallback = (field: Field): string =>
    "default" in field && field.default !== undefined ? String(field.default) : "";
  return table(
    ["Field", "Also", "Accepted", "Default", "Meaning"],
    own.map(([name, field]) => [
      code(name),
      field.aliases?.join(", ") ?? "",
      accepted(field),
      fallback(field),
      field.about,
    ]),
  );
}

function columnTable({ columns }: { columns: Readonly<Record<string, ColumnKind>> }): string {
  return table(
    ["Column", "Also", "Meaning"],
    Object.entries(columns).map(([name, column]) => [code(name), column.aliases?.join(", ") ?? "", column.about]),
  );
}

export function recordsPage(): string {
  return page(
    "Records and tables",
    "[Input](input.md) gives their layout. Ranges are in SI; a value outside its range is refused. Any record may also have rows named `note` and `serial`, and [correlations](uncertainty.md#correlations).",
    "## Assembly",
    "It takes the [fluid](#fluid) fields too. [Designs](designs.md) says which fields each design needs.",
    fieldTable(ASSEMBLY_FIELDS, FLUID_FIELDS),
    "## Fluid",
    fieldTable(FLUID_FIELDS),
    "## Gap flow conditions",
    "It takes the [fluid](#fluid) fields too.",
    fieldTable(GAP_FLOW_FIELDS, FLUID_FIELDS),
    "## Balance",
    "It takes the [load](#load), [conditions](#conditions) and [fluid](#fluid) fields too.",
    fieldTable(BALANCE_FIELDS, FLUID_FIELDS, CONDITION_FIELDS, LOAD_FIELDS),
    "## Load",
    fieldTable(LOAD_FIELDS),
    "## Conditions",
    fieldTable(CONDITION_FIELDS),
    "## Gauge settings",
    fieldTable(GAUGE_FIELDS),
    "## ISO 376 settings",
    "With masses in the readings it takes the [load](#load) fields too, and gravity and the air.",
    fieldTable(ISO376_FIELDS),
    "## V1600",
    "It takes the [load](#load) and [conditions](#conditions) fields too, and the balance's `expansion` and `reference temperature`.",
    fieldTable(DEVICE_FIELDS),
    "## Profile table",
    columnTable(PROFILE),
    "## Oil table",
    columnTable(OIL_TABLE),
    "## Keypoint table",
    columnTable(KEYPOINTS),
    "## Measurements to fit",
    columnTable(MEASUREMENTS),
    "## Bounds of an optimisation",
    columnTable(BOUNDS),
    "## Mass set",
    columnTable(MASS_SET),
    "## Table of loads",
    columnTable(LOAD_TABLE),
    "## Cross-float readings",
    columnTable(CROSSFLOAT_READINGS),
    "## Gauge readings",
    columnTable(SERIES),
    "## Calibration readings",
    "For PB.GAUGE.CALIBRATE and PB.FPB.COMPARE.",
    columnTable(COMPARISON),
    "## Certificate of a reference gauge",
    columnTable(CERTIFICATE),
    "## ISO 376 readings",
    columnTable(ISO376_READINGS),
    "## V1600 flow readings",
    columnTable(FLOW_READINGS),
  );
}

const LIMIT_NAMES: Record<keyof typeof LIMITS, string> = {
  rows: "Rows in use in one argument",
  cells: "Cells in one argument or result, and on a sheet that the pane searches",
  textLength: "Characters in one cell or expression",
  pressuresPerSolve: "Pressures in one FEM call, and targets in PB.LOAD",
  profilePoints: "Points in one generatrix",
  generatrices: "Generatrices of one wall",
  keypoints: "Keypoints in a custom design",
  elementsPerBody: "Finite elements in one body",
  studyPoints: "Designs in one study",
  unknowns: "Unknowns in PB.IDENTIFY, and variables in an optimisation",
  identifyRows: "Rows of measurements in PB.IDENTIFY",
  oilRows: "Rows in the table of an oil",
  weights: "Weights in a mass set",
  fitTerms: "Terms in a fit",
  uncertainInputs: "Inputs with an uncertainty",
  budgetPoints: "Points in one PB.UNCERTAINTY",
  calibrationPoints: "Rows of readings in one whole calibration",
  draws: "Monte Carlo draws",
  femDraws: "Monte Carlo draws through the FEM or a whole cross-float",
  adaptiveFemDraws: "The same in an adaptive run",
  expressionDepth: "Nested brackets in an expression",
  logoBytes: "Bytes in a certificate's logo",
  logoPixels: "Pixels in that logo",
  fileBytes: "Bytes in a file",
  unzippedBytes: "Bytes in a workbook once unpacked",
  xmlBytes: "Bytes in a digital certificate",
  xmlParts: "Elements and attributes in a digital certificate",
  xmlDepth: "Nested elements in a digital certificate",
};

export function limitsPage(): string {
  const rows = Object.entries(LIMIT_NAMES).map(([key, name]) => [
    name,
    LIMITS[key as keyof typeof LIMITS].toLocaleString("en").replaceAll(",", " "),
  ]);
  return page(
    "Limits",
    "Beyond these sizes a call is refused with a message. A whole-column reference counts only down to its last row in use.",
    table(["What", "At most"], rows),
    "Caches are bounded: each worker keeps about 24 MB of condensed bodies and the results of its last 16 assemblies.",
  );
}
