// From weights to mass, and from a target pressure to weights.
import { pressureEquation, type LoadedBalance } from "../../balance/equation";
import { loadPlanner, type Trimming } from "../../balance/loading";
import type { Weight } from "../../balance/mass-set";
import type { Load } from "../../balance/load";
import { assume, setAside } from "../../cells/account";
import { singleCell, textOf, type ResultGrid } from "../../cells/grid";
import { missingValue, readOptional, readText, ValueRange } from "../../cells/range";
import type { SheetRecord } from "../../cells/record";
import { readRecord } from "../../cells/record-reader";
import { resultTable } from "../../cells/results";
import { checkLimit } from "../../limits";
import { isRefusal, refuse } from "../../refusal";
import { sum } from "../../statistics";
import { standardUncertainty } from "../../uncertainty/distribution";
import { valuesOf } from "../../uncertainty/measured";
import { isNone } from "../../units/quantity";
import { checkDeadweight, DEADWEIGHT_FIELDS, readBalanceInUse } from "../common/balance";
import { BALANCE, OF_OTHER_JOBS, TRIM_FIELDS } from "../common/balance-fields";
import {
  eachList,
  leftOut,
  readLoadList,
  totalLoad,
  withOnePiston,
  writeLoadList,
  type ListedLoad,
} from "../common/load-list";
import { loadColumns, OUT_OF_REACH } from "../common/load-table";
import { Loads } from "../common/loads";
import { readMassSet, setAsideUncertainties } from "../common/mass-set";
import { POSITIVE_PRESSURE } from "../common/quantities";
import { datumIn } from "../common/surroundings";

const LOADING_RECORD = BALANCE.for({ ...DEADWEIGHT_FIELDS, ...TRIM_FIELDS }, ...OF_OTHER_JOBS);

/** The weights of one set share their traceability, so their uncertainties add linearly. Undefined unless all have one. */
function loadUncertainty(weights: readonly Weight[]): number | undefined {
  const total = sum(
    weights.map(({ uncertainty, mass }) => (uncertainty ? standardUncertainty(uncertainty, mass) : NaN)),
  );
  return weights.length > 0 && !Number.isNaN(total) ? total : undefined;
}

interface WeighedList {
  list: string;
  total: Load;
  uncertainty?: number;
  absent: string;
}

export function massTable(massSet: unknown, lists: unknown, units: unknown): ResultGrid {
  const set = readMassSet(massSet).weights;
  setAside("massSet", ["dof"], "This result has a standard uncertainty only.");
  const rows = eachList(lists, "load", (cell): WeighedList => {
    const load = readLoadList(cell, set);
    return {
      list: writeLoadList(load),
      total: totalLoad(load),
      uncertainty: loadUncertainty(load.weights),
      absent: leftOut(load, set),
    };
  });
  return resultTable(
    rows,
    [
      { title: "Load", value: (row) => row?.list },
      ...loadColumns((row?: WeighedList) => row?.total),
      { title: "Uncertainty", unit: "kg", fine: true, value: (row) => row?.uncertainty },
      { title: "Note", value: (row) => row?.absent && `without ${row.absent}` },
    ],
    units,
  );
}

function readTrimming(trimStep: unknown, record: SheetRecord<typeof TRIM_FIELDS>): Trimming | undefined {
  const cell = singleCell(trimStep, "trimStep");
  if (isNone(cell) || /^(no|no trim|whole|whole weights)$/i.test(textOf(cell))) {
    readText(trimStep, "trimStep");
    record.pass(TRIM_FIELDS, "There is no trim.");
    return undefined;
  }
  const step = readOptional(cell, "trimStep", { unit: "kg", min: 1e-12, max: 0.1 }) ?? assume("trimStep", 1e-6, "kg");
  return { step, limit: record.lists("trim limit") ? record.number("trim limit") : Infinity };
}

interface LoadingRow {
  target: number;
  /** Or why there is none. */
  load: ListedLoad | string;
}

export function loadingTable(
  balance: unknown,
  massSet: unknown,
  targets: unknown,
  conditions: unknown,
  trimStep: unknown,
  units: unknown,
): ResultGrid {
  const record = readRecord(LOADING_RECORD, { balance, conditions });
  checkDeadweight(record);
  const inUse = valuesOf<Omit<LoadedBalance, "load">>(readBalanceInUse(record));
  const set = withOnePiston(new Loads(record, massSet).set ?? missingValue("massSet"), record.text("piston"));
  const trimming = readTrimming(trimStep, record);
  record.close();
  setAsideUncertainties("massSet");
  const datum = datumIn(inUse.surroundings);
  const cells = new ValueRange({ name: "target", range: targets, quantity: { ...POSITIVE_PRESSURE, datum } }).list();
  checkLimit(cells.filter(({ reading }) => reading).length || missingValue("target"), "pressuresPerSolve", "targets");

  const plan = loadPlanner(inUse, set, trimming);
  const rows = cells.map(({ reading }): LoadingRow | undefined => {
    try {
      return reading && { target: reading.value, load: plan(reading.value) };
    } catch (error) {
      if (isRefusal(error)) return reading && { target: reading.value, load: error.message };
      throw error;
    }
  });
  const loadOf = (row?: LoadingRow): ListedLoad | undefined => (typeof row?.load === "object" ? row.load : undefined);
  const first = rows.findIndex(Boolean);
  if (!rows.some(loadOf)) refuse(`${cells[first].place()}: ${rows[first]?.load}`);
  const massOf = (row?: LoadingRow): ReturnType<typeof totalLoad> | undefined =>
    loadOf(row) && totalLoad(loadOf(row) as ListedLoad);
  return resultTable(
    rows,
    [
      { title: "Target", unit: "Pa", value: (row) => row?.target },
      {
        title: "Load",
        value: (row) =>
          row && (typeof row.load === "string" ? `${OUT_OF_REACH}: ${row.load}` : writeLoadList(row.load)),
      },
      { title: "Trim", unit: "kg", fine: true, value: (row) => loadOf(row)?.trim },
      {
        title: "Pressure",
        unit: "Pa",
        value: (row) => {
          const load = massOf(row);
          return load && pressureEquation({ ...inUse, load });
        },
      },
      ...loadColumns(massOf),
    ],
    units,
    datum,
  );
}
