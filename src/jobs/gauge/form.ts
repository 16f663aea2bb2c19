// From the sections of a gauge's or a transmitter's sheet to the arguments of PB.GAUGE.CALIBRATE.
import { isVoid, textOf } from "../../cells/grid";
import { PartFields } from "../../cells/part-fields";
import { readRecordPart } from "../../cells/record-reader";
import { Part, passPart, withParts } from "../../cells/sections";
import { refuse, within } from "../../refusal";
import { checkDimension, parseUnit } from "../../units/unit";
import { BALANCE } from "../common/balance-fields";
import { COMPARISON } from "../common/comparison-readings";
import { GAUGE } from "../common/gauge-fields";
import type { JobForm } from "../common/sheet-job";
import { modeIn } from "../common/sheet-mode";
import type { GaugeSheet } from "./report";

const IN_PRESSURE = [
  "resolution",
  "range low",
  "range high",
  "span",
  "reference span",
  "reference resolution",
  "reproducibility",
  "head",
];
const SIZES = [
  "tolerance",
  "lower tolerance",
  "upper tolerance",
  "reference uncertainty",
  "drift",
  "capability",
  "other uncertainty",
  "head uncertainty",
];
const IN_OUTPUT = ["output low", "output high", "output resolution", "output uncertainty"];

/** The units are chosen once, and hold for every bare number. */
function withUnits(settings: Part, unit: string, output = unit): Part {
  return settings.map((row) => {
    const match = typeof row[0] === "string" ? GAUGE.vocabulary.match(row[0]) : undefined;
    const isBare = typeof row[1] === "number" ? row[1] !== 0 : /^[-+−]?[\d.,]+(e-?\d+)?$/i.test(textOf(row[1]));
    if (!match || match.label.unit || !isBare || !isVoid(row[2])) return row;
    const own = IN_OUTPUT.includes(match.name)
      ? output
      : [...IN_PRESSURE, ...SIZES].includes(match.name)
        ? unit
        : undefined;
    return own ? [row[0], row[1], own, ...row.slice(3)] : row;
  });
}

function withHeadedUnits(readings: Part, unit: string, output: string, isBalance: boolean): Part {
  const unitOf = (name: string): string | false =>
    /^(rising|falling|series|reading)$/.test(name)
      ? output
      : (/^(reference|gauge)$/.test(name) || (!isBalance && name.startsWith("reference "))) && unit;
  return readings.withHeadings((cell) => {
    const found = typeof cell === "string" && COMPARISON.names(cell) ? COMPARISON.identify(cell) : undefined;
    const own = found && !found.label.unit && !found.label.badUnit && unitOf(found.name);
    return own ? `${cell} / ${own}` : cell;
  });
}

/** With no balance to read the mode, the reference's headings say what its pressures are counted from. */
function withMode(readings: Part, mode: string | undefined): Part {
  return readings.withHeadings((cell) =>
    mode && COMPARISON.names(cell)?.startsWith("reference")
      ? String(cell).replace(/(?= \/ )|$/, mode === "gauge" ? " (gauge)" : " (absolute)")
      : cell,
  );
}

/** An empty series keeps its heading, which tells the reader what is still to come. */
const SERIES = { test: (heading: string): boolean => /^(rising|falling)$/.test(COMPARISON.names(heading) ?? "") };

export function gaugeArguments(form: JobForm, title: string, output?: string): GaugeSheet {
  const unit = form.requiredSetting("unit");
  within(form.placeOf("unit"), () => checkDimension(parseUnit(unit), parseUnit("Pa")));
  const [standard, conditions] = [form.pick("reference"), form.section("Conditions")];
  const isBalance = standard?.kind === "Balance";
  if (!isBalance) {
    if (form.setting("reference mass set"))
      refuse(
        `${form.placeOf("reference mass set")}: a mass set goes with a balance as the reference. Clear this cell.`,
      );
    const site = form.setting("site");
    if (site) within(form.placeOf("site"), () => form.standards.find(site, ["Site"]));
    const fields = new PartFields(conditions, BALANCE.vocabulary);
    // No reader sees these rows, so a slip in a name would go unnoticed.
    withParts({ conditions }, (cells) => readRecordPart(BALANCE, cells.conditions, "conditions"));
    const height = fields.given("height");
    if (height)
      refuse(
        `${height.place}: a height counts only with a balance as the reference. Clear it, and add a row "head" under [${title}].`,
      );
    passPart(fields.without("mode"), "only a balance's pressure depends on it.");
  }
  const readings = withHeadedUnits(form.table("Readings", SERIES), unit, output ?? unit, isBalance);
  return {
    readings: isBalance ? readings : withMode(readings, modeIn(conditions)),
    settings: withUnits(form.record(title), unit, output),
    reference: isBalance ? Part.stack(standard.part, form.requiredPick("site").part, conditions) : standard?.part,
    referenceSet: isBalance ? form.pick("reference mass set")?.part : undefined,
    unit,
  };
}
