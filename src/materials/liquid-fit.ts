// A liquid's law from a table of its density and viscosity against pressure.
import { fitLine, fitPowers } from "../fitting/polynomial";
import { refuse, show } from "../refusal";
import { bisect } from "../roots";
import { largest, sum } from "../statistics";
import { ICE_POINT } from "./fluid";
import { densityLaw, viscosityLaw, type ViscosityLaw } from "./liquids";

/** A gauge pressure in Pa, and a density in kg/m³ or a dynamic viscosity in Pa s. */
export type Sample = readonly [pressure: number, value: number];

export interface Fitted<Law> {
  law: Law;
  at(pressure: number): number;
  /** The largest relative difference between a sample and the law. */
  misfit: number;
  /** How many more pressures there are than the law has terms. */
  spare: number;
  /** The highest pressure, in Pa. */
  limit: number;
}

/** A law that misses by less is taken before one with more terms. */
const EXACT = 1e-7;
/** The power law has a physical shape and a term less than the cubic, so it is taken if it misses by no more than this. */
const CLOSE = 0.005;

/** The last digits of a fit differ between machines, and a run record must not. */
const rounded = (value: number): number => Number(value.toPrecision(10));

const countOf = (samples: readonly Sample[]): number => new Set(samples.map(([pressure]) => pressure)).size;

function judged<Law>(samples: readonly Sample[], terms: number, law: Law, at: Fitted<Law>["at"]): Fitted<Law> {
  return {
    law,
    at,
    misfit: largest(samples.map(([pressure, value]) => Math.abs(value / at(pressure) - 1))),
    spare: countOf(samples) - terms,
    limit: largest(samples.map(([pressure]) => pressure)),
  };
}

/** A cubic, unless there are too few pressures or a lower degree is exact. */
function polynomial<Law>(
  samples: readonly Sample[],
  scale: (value: number) => number,
  judge: (coefficients: number[]) => Fitted<Law>,
): Fitted<Law> {
  const [x, y] = [samples.map(([pressure]) => pressure), samples.map(([, value]) => scale(value))];
  for (let terms = 2; ; terms++) {
    const fitted = judge(fitPowers(x, y, [0, 1, 2, 3].slice(0, terms), { exactAllowed: true }).coefficients);
    if (fitted.misfit < EXACT || fitted.spare === 0 || terms === 4) return fitted;
  }
}

/** The coefficients of ρ(p), from two or more pressures. */
export function fitDensity(samples: readonly Sample[]): Fitted<number[]> {
  return polynomial(samples, Number, (coefficients) => {
    const law = coefficients.map(rounded);
    return judged(samples, law.length, law, densityLaw(law));
  });
}

/** η0 (1 + αp)ⁿ. For each α it is a straight line in logarithms, so only α is searched for. */
function powerLaw(samples: readonly Sample[]): Fitted<ViscosityLaw> | undefined {
  const y = samples.map(([, value]) => Math.log(value));
  const lineFor = (alpha: number): ReturnType<typeof fitLine> =>
    fitLine(
      samples.map(([p]) => Math.log1p(alpha * p)),
      y,
    );
  const gradient = (alpha: number): number => {
    const { intercept, slope } = lineFor(alpha);
    return sum(
      samples.map(([p], i) => ((intercept + slope * Math.log1p(alpha * p) - y[i]) * slope * p) / (1 + alpha * p)),
    );
  };
  const [least, most] = [1e-11, 1e-7];
  if (!(gradient(least) < 0 && gradient(most) > 0)) return undefined;
  const alpha = Number(bisect(gradient, least, most).toPrecision(7));
  const { intercept, slope } = lineFor(alpha);
  const law = { viscosity: rounded(Math.exp(intercept)), pressureCoefficient: alpha, exponent: rounded(slope) };
  return slope >= 0.01 && slope <= 100 ? judged(samples, 3, law, viscosityLaw(law)) : undefined;
}

/** The power law of DEHS, or else a polynomial for ln η, from two or more pressures. */
export function fitViscosity(samples: readonly Sample[]): Fitted<ViscosityLaw> {
  const exponential = polynomial(samples, Math.log, ([constant, ...slopes]) => {
    const [pressureCoefficient, square, cube] = slopes.map(rounded);
    const law = { viscosity: rounded(Math.exp(constant)), pressureCoefficient, square, cube };
    return judged<ViscosityLaw>(samples, 1 + slopes.length, law, viscosityLaw(law));
  });
  if (exponential.law.square === undefined || (exponential.misfit < EXACT && exponential.spare > 0)) return exponential;
  const power = powerLaw(samples);
  return power && power.misfit <= Math.max(CLOSE, exponential.misfit) ? power : exponential;
}

export interface Isotherm<Law> {
  /** In °C. */
  temperature: number;
  fitted: Fitted<Law>;
}

const STEPS = 20;

/**
 * The law at a temperature among those of a table: through the three nearest isotherms, with the property's logarithm
 * as a polynomial in 1/T.
 * @param isotherms By rising temperature.
 */
export function betweenIsotherms<Law>(
  isotherms: readonly Isotherm<Law>[],
  temperature: number,
  fit: (samples: readonly Sample[]) => Fitted<Law>,
): Fitted<Law> {
  const distance = (one: Isotherm<Law>): number => Math.abs(one.temperature - temperature);
  const own = isotherms.find((one) => distance(one) < 1e-6);
  if (own) return own.fitted;
  const above = isotherms.findIndex((one) => one.temperature > temperature);
  if (above < 1) {
    const range = [...new Set([isotherms[0], isotherms[isotherms.length - 1]])].map((one) => show(one.temperature));
    refuse(`${show(temperature)} °C is outside the table, which has ${range.join(" to ")} °C.`);
  }
  const around = isotherms.slice(above - 1, above + 1);
  const others = isotherms.filter((one) => !around.includes(one)).sort((a, b) => distance(a) - distance(b));
  const used = [...around, ...others.slice(0, 1)];
  const inverse = (t: number): number => 1 / (t + ICE_POINT);
  const weights = used.map(({ temperature: t }) =>
    used.reduce(
      (weight, { temperature: other }) =>
        other === t ? weight : (weight * (inverse(temperature) - inverse(other))) / (inverse(t) - inverse(other)),
      1,
    ),
  );
  const limit = Math.min(...used.map(({ fitted }) => fitted.limit));
  const between = fit(
    Array.from({ length: STEPS + 1 }, (_, i): Sample => {
      const pressure = (limit * i) / STEPS;
      return [pressure, Math.exp(sum(used.map(({ fitted }, k) => weights[k] * Math.log(fitted.at(pressure)))))];
    }),
  );
  return {
    ...between,
    misfit: between.misfit + largest(used.map(({ fitted }) => fitted.misfit)),
    spare: Math.min(...used.map(({ fitted }) => fitted.spare)),
  };
}
