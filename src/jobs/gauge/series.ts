// A gauge against reference pressures that are given.
import type { ResultGrid } from "../../cells/grid";
import { readRecord } from "../../cells/record-reader";
import { evaluateSeries, SERIES_SETTINGS, seriesTable } from "../common/series";

const IN_TIME =
  "Note: each row is a point of its own here. PB.GAUGE.CALIBRATE takes rows in the order of time as series.";

export function gaugeTable(readings: unknown, settings: unknown, units: unknown): ResultGrid {
  const record = readRecord(SERIES_SETTINGS, { settings });
  if (!record.has("reference uncertainty")) record.missing("reference uncertainty");
  const series = evaluateSeries(readings, record, record.number("resolution"));
  const table = seriesTable(series, [], units);
  // With no falling series there is no error span, which leaves the last column free.
  return series.turnsBack ? table.with(1, table[1].with(-1, IN_TIME)) : table;
}
