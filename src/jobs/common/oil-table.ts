// A table of an oil's density and viscosity, among the rows of a record. It stands for the rows of the law that is fitted to it.
import { Cache } from "../../cache";
import { enterNote } from "../../cells/account";
import { isVoid, looksNumeric, type Cell, type Grid } from "../../cells/grid";
import { isNoteName } from "../../cells/notes";
import type { Entry } from "../../cells/record-entry";
import { Table, type Row } from "../../cells/table";
import { TableKind } from "../../cells/table-kind";
import { checkLimit } from "../../limits";
import { STANDARD_ATMOSPHERE } from "../../materials/fluid";
import { betweenIsotherms, fitDensity, fitViscosity, type Fitted, type Sample } from "../../materials/liquid-fit";
import type { ViscosityLaw } from "../../materials/liquids";
import { refuse, show, showPressure, within } from "../../refusal";
import { largest, smallest } from "../../statistics";
import { HALF_WIDTHS } from "../../uncertainty/distribution";
import { isNone } from "../../units/quantity";
import { fits } from "../../units/unit";

export const OIL_TABLE = new TableKind({
  pressure: {
    about: "Gauge, unless its heading says absolute. Start at atmospheric pressure.",
    aliases: ["p"],
    required: true,
    units: ["Pa"],
  },
  density: { about: "A cell may be blank.", aliases: ["rho"], units: ["kg/m3"] },
  viscosity: {
    about: "Dynamic; under a heading in cSt or mm²/s, kinematic. A cell may be blank.",
    aliases: ["eta", "mu", "dynamic viscosity"],
    units: ["Pa s", "m2/s"],
  },
  "kinematic viscosity": { about: "In place of the viscosity.", aliases: ["nu"], units: ["m2/s"] },
  temperature: { about: "Optional. There may be several isotherms.", aliases: ["t"], units: ["°C"] },
});

export const OIL_TEMPERATURE = { unit: "°C", min: -40, max: 200, nonzero: true };
export const OIL_DENSITY = { unit: "kg/m3", min: 300, max: 14000 };
/** At atmospheric pressure. */
export const OIL_VISCOSITY = { unit: "Pa s", min: 1e-5, max: 5 };

/** The most by which a law may miss a row. */
export const MISFIT_LIMITS = { density: 0.005, viscosity: 0.05 };
/** The lowest pressure counts as atmospheric up to this, in Pa, or up to this share of the highest. */
const [NEAR_ZERO, NEAR_ZERO_SHARE] = [2e5, 0.01];

export type Property = keyof typeof MISFIT_LIMITS;
export const PROPERTIES = ["density", "viscosity"] as const;

/** In SI, with a gauge pressure and a dynamic viscosity. */
export interface OilPoint extends Partial<Record<Property | "temperature", number>> {
  pressure: number;
  place: string;
}

export interface OilLaws {
  temperature?: number;
  density?: Fitted<number[]>;
  viscosity?: Fitted<ViscosityLaw>;
}

/** A sheet's formulas read the same table many times. */
const known = new Cache<string, Fitted<unknown>>(64);

function remembered<Law>(fit: (samples: readonly Sample[]) => Fitted<Law>, property: Property): typeof fit {
  return (samples) => known.get(property + samples.join(";"), () => fit(samples)) as Fitted<Law>;
}
const FITS = { density: remembered(fitDensity, "density"), viscosity: remembered(fitViscosity, "viscosity") };

function fitColumn<Law>(
  points: readonly OilPoint[],
  property: Property,
  fit: (samples: readonly Sample[]) => Fitted<Law>,
): Fitted<Law> | undefined {
  const rows = points.filter((point) => point[property] !== undefined).sort((a, b) => a.pressure - b.pressure);
  if (rows.length === 0) return undefined;
  const samples = rows.map((point): Sample => [point.pressure, point[property] as number]);
  const [[[lowest, first]], [highest]] = [samples, samples[samples.length - 1]];
  if (highest - lowest < 1e4)
    refuse(
      `${rows[0].place}: the ${property} is needed at two or more pressures, and it has them from ${showPressure(lowest)} to ${showPressure(highest)}. Check their unit.`,
    );
  if (lowest > Math.max(NEAR_ZERO, NEAR_ZERO_SHARE * highest))
    refuse(
      `${rows[0].place}: the ${property} starts at ${showPressure(lowest)}, and its law would be extrapolated below that. Add a row at atmospheric pressure.`,
    );
  if (property === "viscosity" && first > OIL_VISCOSITY.max)
    refuse(`${rows[0].place}: ${show(first)} Pa s is too thick for a pressure medium. Is it in mPa s? Give the unit.`);
  const fitted = fit(samples);
  const misses = samples.map(([pressure, value]) => Math.abs(value / fitted.at(pressure) - 1));
  if (!(fitted.misfit <= MISFIT_LIMITS[property]))
    refuse(
      `${rows[Math.max(0, misses.indexOf(fitted.misfit))].place}: the ${property} is ${show(100 * fitted.misfit, 2)} % off the best law through the table, and ${100 * MISFIT_LIMITS[property]} % is allowed. Check the rows, or leave out pressures that you do not need.`,
    );
  // A law with no row to spare meets a mistyped value too.
  const fall = samples.findIndex(([, value], i) => i > 0 && value < (1 - MISFIT_LIMITS[property]) * samples[i - 1][1]);
  if (fall > 0) refuse(`${rows[fall].place}: the ${property} falls as the pressure rises. Check the rows.`);
  return fitted;
}

function readPoints(table: Table<keyof typeof OIL_TABLE.columns>): { points: OilPoint[]; isKinematic: boolean } {
  checkLimit(table.rows.length, "oilRows", "rows of an oil's table");
  const [column, second] = table.all("viscosity", "kinematic viscosity");
  if (second) refuse(`${table.argument}: give the column "viscosity" or "kinematic viscosity", not both.`);
  const isKinematic = column?.name === "kinematic viscosity" || (column?.unit ? fits(column.unit, "m2/s") : false);
  const viscosity = isKinematic ? { unit: "m2/s", min: 1e-8, max: 1e4 } : { ...OIL_VISCOSITY, max: 1e7 };
  const hasTemperature = table.rows.some((row) => table.optional(row, "temperature", OIL_TEMPERATURE) !== undefined);
  const read = (row: Row): OilPoint => ({
    place: table.place(row),
    pressure: table.number(row, "pressure", { unit: "Pa", min: 0, max: 3e9 }),
    density: table.optional(row, "density", OIL_DENSITY),
    viscosity: column && table.optional(row, column, viscosity),
    temperature: hasTemperature ? table.number(row, "temperature", OIL_TEMPERATURE) : undefined,
  });
  const points = table.rows.map(read);
  const bare = points.find(({ density, viscosity }) => (density ?? viscosity) === undefined);
  if (bare) refuse(`${bare.place}: it has no density and no viscosity. Enter one, or clear the whole row.`);
  if (table.datum(table.all("pressure")) === "absolute")
    for (const point of points) point.pressure -= STANDARD_ATMOSPHERE;
  table.close();
  return { points, isKinematic };
}

export class OilTable {
  readonly points: OilPoint[];
  /** By rising temperature. A table that states none has one. */
  readonly isotherms: OilLaws[];

  /**
   * @param rest The record's cells, with the table's left blank.
   * @param row Of the table's first row within the argument.
   */
  constructor(
    cells: Grid,
    readonly rest: Grid,
    private readonly argument: string,
    private readonly row: number,
  ) {
    const { points, isKinematic } = readPoints(new Table(OIL_TABLE, cells, argument, row));
    this.points = points;
    const temperatures = [...new Set(points.map(({ temperature }) => temperature))].sort((a = 0, b = 0) => a - b);
    this.isotherms = temperatures.map((temperature) => {
      const own = points.filter((point) => point.temperature === temperature);
      const density = fitColumn(own, "density", FITS.density);
      for (const point of isKinematic ? own : []) {
        if (point.viscosity === undefined) continue;
        point.viscosity *=
          point.density ??
          (density && point.pressure <= density.limit
            ? density.at(point.pressure)
            : refuse(`${point.place}: a kinematic viscosity needs the density beside it.`));
      }
      return { temperature, density, viscosity: fitColumn(own, "viscosity", FITS.viscosity) };
    });
  }

  /** Only a table of several isotherms needs the temperature. */
  lawsAt(temperature: number | undefined): OilLaws {
    if (this.isotherms.length === 1) return this.isotherms[0];
    return within(`${this.argument}, row ${this.row}`, () => {
      if (temperature === undefined)
        refuse(
          'The table has several temperatures. Add a row "temperature" to this record, or put the law that PB.OIL gives for one in place of the table.',
        );
      const between = <Law>(
        lawOf: (laws: OilLaws) => Fitted<Law> | undefined,
        fit: (samples: readonly Sample[]) => Fitted<Law>,
      ): Fitted<Law> | undefined => {
        const given = this.isotherms.flatMap((laws) => {
          const fitted = lawOf(laws);
          return fitted ? [{ temperature: laws.temperature as number, fitted }] : [];
        });
        return given.length > 0 ? betweenIsotherms(given, temperature, fit) : undefined;
      };
      return {
        temperature,
        density: between(({ density }) => density, FITS.density),
        viscosity: between(({ viscosity }) => viscosity, FITS.viscosity),
      };
    });
  }

  /** The rows of its law. The most by which that misses the table is a rectangular uncertainty of ρ0 and of η0. */
  entriesAt(temperature: number | undefined): Entry[] {
    const laws = this.lawsAt(temperature);
    const { density, viscosity } = laws;
    const values = {
      fluid: "custom",
      ...Object.fromEntries(density?.law.map((value, i) => [i > 0 ? `density ${i}` : "density", value]) ?? []),
      viscosity: viscosity?.law.viscosity,
      "viscosity coefficient": viscosity?.law.pressureCoefficient,
      "viscosity coefficient 2": viscosity?.law.square,
      "viscosity coefficient 3": viscosity?.law.cube,
      "viscosity exponent": viscosity?.law.exponent,
      "fluid limit": smallest(PROPERTIES.flatMap((property) => laws[property]?.limit ?? [])),
      "density temperature": density && laws.temperature,
      "viscosity temperature": viscosity && laws.temperature,
    };
    for (const line of describeFit(laws)) enterNote(`${this.argument}, row ${this.row}`, line);
    return Object.entries(values).flatMap(([name, value]): Entry[] => {
      if (value === undefined) return [];
      const misfit = name === "density" || name === "viscosity" ? roundedMisfit(laws[name]) : 0;
      const absolute = (misfit * Number(value)) / HALF_WIDTHS.rectangular;
      const uncertainty = { absolute, relative: 0, distribution: "rectangular", dof: Infinity } as const;
      return [
        { name, value, argument: this.argument, row: this.row, ...(misfit > 0 && { uncertainty, implied: true }) },
      ];
    });
  }
}

/** Below 1 ppm it is the rounding of the law's coefficients. */
function roundedMisfit(fitted: Fitted<unknown> | undefined): number {
  return fitted && fitted.misfit >= 1e-6 ? Number(fitted.misfit.toPrecision(2)) : 0;
}

/** How well the laws meet the table. */
export function describeFit(laws: OilLaws): string[] {
  return PROPERTIES.flatMap((property) => {
    const fitted = laws[property];
    if (!fitted) return [];
    return fitted.spare > 0
      ? `The law meets the table's ${property} within ${show(100 * largest([roundedMisfit(fitted), 1e-6]))} %.`
      : `The law of the ${property} has as many terms as the table has pressures, so nothing checks it between them.`;
  });
}

function isHeader(row: readonly Cell[], isShort: boolean): boolean {
  if (!row.some((cell) => OIL_TABLE.names(cell) === "pressure")) return false;
  const headings = row.filter((cell) => !isVoid(cell));
  const isProperty = (cell: Cell): boolean =>
    /^(kinematic )?(density|viscosity)/i.test(OIL_TABLE.names(cell) ?? `${cell}`);
  return (
    headings.some(isProperty) &&
    !headings.some(looksNumeric) &&
    // A record of a few rows may be typed across.
    (!isShort || headings.every((cell) => OIL_TABLE.names(cell) ?? (isProperty(cell) || isNoteName(String(cell)))))
  );
}

/** −1 if there is none. */
export function findOilHeader(grid: Grid): number {
  return grid.findIndex((row) => isHeader(row, grid.length <= 3));
}

/** The table goes on to the next row that starts with a name. */
export function findOilTable(grid: Grid, argument: string): OilTable | undefined {
  const start = findOilHeader(grid);
  if (start < 0) return undefined;
  const isNamed = (row: readonly Cell[]): boolean => {
    const first = row.find((cell) => !isVoid(cell) && !isNone(cell));
    return first !== undefined && !looksNumeric(first);
  };
  // The row below the header may hold the units.
  const next = grid.findIndex((row, i) => i > start + 1 && isNamed(row));
  const end = next < 0 ? grid.length : next;
  const rest = grid.map((row, i) => (i >= start && i < end ? row.map(() => null) : row));
  const second = rest.findIndex((row) => isHeader(row, false));
  if (second >= 0)
    refuse(`${argument}, row ${second + 1}: there is a second table of an oil. Join them, and leave cells blank.`);
  // A title may name units, which the table's reader must see.
  const from = grid[start - 1]?.filter((cell) => !isVoid(cell)).length === 1 ? start - 1 : start;
  return new OilTable(grid.slice(from, end), rest, argument, from + 1);
}
