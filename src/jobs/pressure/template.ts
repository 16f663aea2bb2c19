import { Part, withParts } from "../../cells/sections";
import {
  AIR_ROWS,
  BALANCE_STANDARD,
  conditions,
  heightRow,
  MASS_SET_STANDARD,
  MODE_ROW,
  PICK_SITE,
  pickBalance,
  pickMassSet,
  pressureUnit,
  setup,
  SITE_STANDARD,
  temperatureRow,
} from "../common/form-rows";
import { blankHeightNotes } from "../common/head-note";
import { LOAD_LABEL, pointsReport } from "../common/load-report";
import { PRESSURE_MODEL } from "../common/pressure-model";
import type { SheetJob } from "../common/sheet-job";

export const GENERATED_PRESSURE: SheetJob<{ record: Part; loads: Part; at: Part; table?: Part; unit: string }> = {
  id: "generated-pressure",
  title: "Generated pressure",
  summary: "The pressure that each load gives, with its uncertainty.",
  group: "At the bench",
  name: "Pressure_inputs",
  firstWidth: 40,
  standards: [SITE_STANDARD, BALANCE_STANDARD, MASS_SET_STANDARD],
  sections: [
    setup(pickBalance("balance"), pickMassSet("mass set"), PICK_SITE, pressureUnit("MPa")),
    conditions(temperatureRow(), ...AIR_ROWS, heightRow(), MODE_ROW),
    {
      title: "Loads",
      hint: "A row for each load: a list such as piston, 1-3, 350 mg, or a mass in kg if there is no mass set.",
      columns: [{ heading: "load", text: true }],
      example: [["piston, carrier, 5"], ["piston, carrier, 1, 350 mg"], ["piston, carrier, 1-5"]],
    },
  ],
  fields: {
    model: "pressure",
    record: { part: "record" },
    at: { part: "at" },
    table: { part: "table" },
    modelUnits: { part: "unit" },
  },
  arguments(form) {
    const record = Part.stack(
      form.requiredPick("balance").part,
      form.requiredPick("site").part,
      form.section("Conditions"),
    );
    const loads = form.list("Loads");
    return { record, loads, at: loads.lastRow, table: form.pick("mass set")?.part, unit: form.requiredSetting("unit") };
  },
  report({ record, loads, table, unit }) {
    const report = withParts({ record, at: loads, table }, (cells) =>
      pointsReport(PRESSURE_MODEL.read(cells.record, cells.table), cells.at, unit, LOAD_LABEL),
    );
    return { ...report, notes: [...blankHeightNotes(record), ...report.notes] };
  },
};
