import { setAside } from "../../cells/account";

/** With any of these, the level of the density shapes its law or sets the viscosity. */
const RELATIVE_TO_IT = ["density 1", "density 2", "density 3", "kinematic viscosity", "viscosity at 40 °C"];

/** Only the way in which the density changes with pressure matters to the flow in a gap. */
export function setAsideDensity(record: { has(name: string): boolean }): void {
  const level = RELATIVE_TO_IT.some((name) => record.has(name)) ? [] : ["density"];
  setAside("", ["density factor", ...level], "It cancels from the pressure in the gap and from the fall rate.");
}
