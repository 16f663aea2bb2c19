// The trim in a table of loads. It is added to the mass, unless the mass is from PB.LOAD and holds it already.
import type { Column, Row, Table } from "../../cells/table";
import { refuse, show } from "../../refusal";
import { trimOfList } from "./load-list";

/** In kg. A pasted trim may have been rounded to a milligram. */
const SAME_TRIM = 5.1e-7;

/** A bare number is in kg, which few trims are. */
export function readTrim<Name extends string>(table: Table<Name>, row: Row, name: Name, mass: number): number {
  const reading = table.reading(row, name, { unit: "kg", min: -mass / 2, max: mass });
  if (reading && !reading.unit && Math.abs(reading.value) > Math.max(0.1, 0.02 * mass))
    refuse(
      `${table.place(row, name)}: a trim of ${reading.value} kg is implausible: is it in g? Put the unit in the heading.`,
    );
  return reading?.value ?? 0;
}

/** In kg: what is to be added to the mass that a row has in that column. */
export function trimToAdd(table: Table<string>, row: Row, column: Column, mass: number): number {
  const at = table.column("trim")?.index;
  if (at === undefined) return 0;
  const list = table.column("load");
  const listed = list && list !== column ? trimOfList(String(row.cells[list.index])) : undefined;
  const isOfLoading = table.column("pressure")?.index === at + 1 && table.column("true mass")?.index === at + 2;
  if (isOfLoading && listed === undefined) return 0;
  const trim =
    isOfLoading || listed ? (table.optional(row, "trim", { unit: "kg" }) ?? 0) : readTrim(table, row, "trim", mass);
  const isListed = listed !== undefined && Math.abs(trim - listed) <= (listed ? SAME_TRIM : 0);
  if (isListed && column.name !== "mass") return 0;
  if (!isListed && (isOfLoading || (listed && trim !== 0)))
    refuse(
      `${table.place(row, "trim")}: it is ${show(1e3 * trim)} g, but the load and its mass hold ${show(1e3 * Number(listed))} g. Give the whole list to PB.MASS, and its table here.`,
    );
  // PB.LOAD has its trim before its masses. People put theirs after.
  const mayBeWhole =
    isListed ||
    (column.name !== "mass" && column !== list && at < column.index) ||
    (table.column("true mass") &&
      table.column("density") &&
      table.all("target", "pressure", "conventional mass").length > 0);
  if (trim !== 0 && mayBeWhole)
    refuse(
      `${table.place(row, "trim")}: it is unclear whether the mass holds this trim, as that of PB.LOAD does. If so, leave the trim's column out. If it is to be added, give only the mass, the density and the trim, in that order.`,
    );
  return trim;
}
