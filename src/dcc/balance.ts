// Our own DCC of a balance or a V1600, back to its record: each entry with its uncertainty, and their covariances as correlations.
import type { ResultGrid } from "../cells/grid";
import { resultRecord, type RecordLine } from "../cells/results";
import { CELSIUS, dsiUnit, ROLES } from "../certificate/dcc-units";
import { GUARD_DIGITS, numberOf, toDigits, toPlace } from "../certificate/decimal";
import { refuse, show, within } from "../refusal";
import { HALF_WIDTHS, isBounded, type Distribution } from "../uncertainty/distribution";
import { magnitude } from "../uncertainty/reporting";
import { childAt, childrenAt, descendants, textAt, type XmlNode } from "./xml";

/** A kind of record: the SI unit of each field that it can hold, the fields that it must, and the units that it is given in. */
interface Instrument {
  role: string;
  fields: Record<string, string>;
  required: readonly string[];
  units: string;
}

const THERMAL = { "reference temperature": "°C", expansion: "1/K" };

const BALANCE: Instrument = {
  role: ROLES.balanceRecord,
  fields: {
    A0: "m2",
    lambda: "1/Pa",
    lambda2: "1/Pa2",
    tare: "Pa",
    ...THERMAL,
    circumference: "m",
    "immersed volume": "m3",
    "jacket coefficient": "1/Pa",
    "surface tension": "N/m",
    a: "N/(mV/V)",
    b: "N/(mV/V)2",
    c: "N/(mV/V)3",
    "largest response": "mV/V",
    "piston mass": "kg",
    "piston mass (conventional)": "kg",
    "piston density": "kg/m3",
    response: "mV/V",
  },
  required: ["A0"],
  units: "mm2, MPa",
};

const OF_THE_JET = { "calibration pressure": "Pa", "calibration area": "m2", qc: "", alpha: "", offset: "Pa" };

const V1600: Instrument = {
  role: ROLES.v1600Record,
  fields: { ...OF_THE_JET, ...THERMAL },
  required: Object.keys(OF_THE_JET),
  units: "mm2",
};

const DISTRIBUTIONS = ["normal", "t", ...Object.keys(HALF_WIDTHS)];

export interface ImportedBalance {
  /** Its description and serial number. */
  name: string;
  /** The number of the certificate, and who issued it. */
  certificate: string;
  laboratory: string;
  isV1600: boolean;
  /** With a header, as PB.CROSSFLOAT.CALIBRATE spills it. */
  record: ResultGrid;
}

function withRole(nodes: readonly XmlNode[], role: string): XmlNode[] {
  return nodes.filter(({ attributes }) => attributes.refType?.split(/\s+/).includes(role));
}

function numberAt(node: XmlNode | undefined, ...path: string[]): number {
  const text = textAt(node, ...path) ?? refuse(`its ${path.at(-1)} is missing.`);
  return /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text))
    ? Number(text)
    : refuse(`${show(text)} is not a number.`);
}

/** Without the last digits that arithmetic leaves. */
const tidy = (x: number): number => Number(x.toPrecision(14));

/** A change of unit, or from a standard uncertainty to a half-width, leaves digits that the certificate does not have. */
function withStatedDigits([name, value, unit, uncertainty, ...more]: ResultGrid[number]): ResultGrid[number] {
  if (typeof value !== "number") return [name, value, unit, uncertainty, ...more];
  if (typeof uncertainty !== "number" || uncertainty === 0)
    return [name, Number(value.toPrecision(10)), unit, uncertainty, ...more];
  const rounded = toDigits(uncertainty, GUARD_DIGITS);
  // A half-width may have its first digit one place above that of the standard uncertainty.
  const place = Math.max(rounded.place - (isBounded(more[1] as Distribution) ? 1 : 0), magnitude(value) - 13);
  return [name, numberOf(toPlace(value, place)), unit, numberOf(rounded), ...more];
}

function readEntry(quantity: XmlNode, { fields }: Instrument): RecordLine {
  const reals = [...childrenAt(quantity, "real"), ...childrenAt(quantity, "hybrid", "real")];
  const name = textAt(reals[0], "label") ?? refuse("An entry of the balance's record has no label.");
  const unit = Object.hasOwn(fields, name)
    ? fields[name]
    : refuse(`${show(name)} is no field of a balance that this version knows. Update Crossfloat.`);
  return within(name, () => {
    const expected = unit === "°C" ? { unit: CELSIUS, exponent: 0 } : dsiUnit(unit);
    const real =
      reals.find((one) => textAt(one, "unit") === expected.unit) ?? refuse(`its unit is not ${expected.unit}.`);
    const noted = (role: string): number | undefined => {
      const [note] = withRole(childrenAt(quantity, "measurementMetaData", "metaData"), role);
      return note && numberAt(note, "data", "quantity", "real", "value");
    };
    const scaled = (node: XmlNode, path: string): number => tidy(numberAt(node, path) / 10 ** expected.exponent);
    const standard = childAt(real, "measurementUncertaintyUnivariate", "standardMU");
    // An uncertainty in another form would be lost.
    if (real.children.length > (standard ? 4 : 3)) refuse("it is not as Crossfloat writes it.");
    if (!standard) return { name, unit, value: scaled(real, "value") };

    const [uncertainty, dof = Infinity] = [scaled(standard, "valueStandardMU"), noted(ROLES.dof)];
    const distribution = textAt(standard, "distribution") as Distribution;
    if (uncertainty < 0 || dof <= 0) refuse("its uncertainty or its degrees of freedom are negative.");
    if (!DISTRIBUTIONS.includes(distribution)) refuse(`${show(distribution ?? "")} is not a known distribution.`);
    if (name !== "response") return { name, unit, value: scaled(real, "value"), uncertainty, distribution, dof };
    const relative = noted(ROLES.relative) ?? refuse("its relative uncertainty is missing.");
    return { name, unit, value: "", stated: { absolute: uncertainty, relative, distribution, dof } };
  });
}

function readCorrelations(list: XmlNode, entries: readonly RecordLine[]): RecordLine[] {
  const names = childrenAt(list, "real").map((real) => textAt(real, "label") ?? "");
  const matrix = childrenAt(list, "ellipsoidalRegion", "covarianceMatrix", "column").map((column) =>
    childrenAt(column, "covariance").map((cell) => numberAt(cell, "value")),
  );
  if (
    [matrix, ...matrix].some(({ length }) => length !== names.length) ||
    new Set(names).size < Math.max(2, names.length)
  )
    refuse("it does not have one row and one column for each of its quantities.");
  const deviations = names.map((name, i) => {
    const { uncertainty = 0, unit = "" } = entries.find((entry) => entry.name === name) ?? {};
    const deviation = Math.sqrt(matrix[i][i]);
    const agrees = Math.abs(deviation / uncertainty / 10 ** dsiUnit(unit).exponent - 1) < 1e-6;
    return agrees ? deviation : refuse(`it contradicts the uncertainty of ${show(name)}.`);
  });
  const field = (i: number): string => names[i].replace(/ \(.*/, "");
  return names.flatMap((_, i) =>
    names.flatMap((__, j) => {
      const value = Number((matrix[i][j] / deviations[i] / deviations[j]).toFixed(9));
      if (Math.abs(value) > 1 || Math.abs(matrix[i][j] - matrix[j][i]) > 1e-9 * deviations[i] * deviations[j])
        refuse("it is not symmetric, or gives a correlation beyond ±1.");
      return j > i && value !== 0 ? [{ name: `correlation(${field(i)}, ${field(j)})`, value }] : [];
    }),
  );
}

/** Undefined if the document holds no record of a balance. */
export function balanceFromDcc(document: XmlNode): ImportedBalance | undefined {
  const [found, twin] = [BALANCE, V1600].flatMap((instrument) =>
    withRole(descendants(document, "result"), instrument.role).map((result) => ({ instrument, result })),
  );
  if (!found) return undefined;
  const { instrument, result } = found;
  if (twin) refuse("The certificate has the records of more than one balance.");
  const about = childAt(document, "administrativeData");
  const [draft] = withRole(childrenAt(about, "statements", "statement"), ROLES.draft);
  if (draft)
    refuse(
      `The certificate is a draft. Ask for the issued one. ${textAt(draft, "declaration", "content") ?? ""}`.slice(
        0,
        400,
      ),
    );

  const quantities = childrenAt(result, "data", "quantity");
  const entries = withRole(quantities, ROLES.entry).map((quantity) => readEntry(quantity, instrument));
  const repeated = entries.find(({ name }, i) => entries.findIndex((other) => other.name === name) < i);
  if (repeated) refuse(`The balance's record has ${show(repeated.name)} twice.`);
  for (const field of instrument.required)
    if (!entries.some(({ name }) => name === field)) refuse(`The balance's record has no ${field}.`);
  const [covariance, more] = withRole(quantities, ROLES.covariance).map(
    (one) => childAt(one, "list", "realList") ?? one,
  );
  const isFitted = entries.some(({ name, uncertainty }) => name === "lambda" && uncertainty);
  if (more || (isFitted && !covariance)) refuse("The balance's record must have one covariance matrix.");
  const correlations = covariance ? within("The covariance matrix", () => readCorrelations(covariance, entries)) : [];

  const item = childAt(about, "items", "item");
  return {
    name: [textAt(item, "name", "content"), textAt(item, "identifications", "identification", "value")]
      .filter(Boolean)
      .join(" "),
    certificate: textAt(about, "coreData", "uniqueIdentifier") ?? "",
    laboratory: textAt(about, "calibrationLaboratory", "contact", "name", "content") ?? "",
    isV1600: instrument === V1600,
    record: resultRecord([...entries, ...correlations], instrument.units).map(withStatedDigits),
  };
}
