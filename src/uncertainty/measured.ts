// A measurement equation is a plain function of an object of quantities. Put uncertain quantities in that object, and it
// becomes a measurement model: value, budget and Monte Carlo then evaluate the same function.
import type { Input, MeasurementModel } from "./model";

/** A quantity that moves with input quantities: by each term's slope times the error of that term's input. */
export class Uncertain {
  constructor(
    readonly value: number,
    readonly terms: readonly (readonly [input: Input, slope: number])[],
  ) {}
}

/** A quantity that may have an uncertainty. */
export type Estimate = number | Uncertain;

/** An object of quantities, any of which may be uncertain. One that stands in two places is one input. */
export type Measured<T> = T extends number ? Estimate : T extends object ? { [K in keyof T]: Measured<T[K]> } : T;

export type Correlation = readonly [Uncertain, Uncertain, coefficient: number];

/** An input quantity, with its value and standard uncertainty in SI. It is normal unless `more` says otherwise. */
export function uncertain<More extends Partial<Input>>(
  name: string,
  value: number,
  uncertainty: number,
  more?: More,
): Uncertain {
  return new Uncertain(value, [[{ distribution: "normal", dof: Infinity, ...more, name, value, uncertainty }, 1]]);
}

export function valueOf(estimate: Estimate): number {
  return typeof estimate === "number" ? estimate : estimate.value;
}

/** A value that shares the errors of other quantities, each times a slope: a reading and its thermometer, a load and its weights. */
export function following(value: number, ...sources: (readonly [Estimate | undefined, slope: number])[]): Estimate {
  const terms = sources.flatMap(([source, slope]) =>
    source instanceof Uncertain ? source.terms.map(([input, own]) => [input, own * slope] as const) : [],
  );
  return terms.length > 0 ? new Uncertain(value, terms) : value;
}

type Holder = Record<string, unknown>;

/** A copy with plain values. Branches with nothing uncertain are shared, not copied. */
function plain(node: object, visit?: (holder: Holder, key: string, leaf: Uncertain) => void): object {
  let copy: Holder | undefined;
  for (const key in node) {
    const child = (node as Holder)[key];
    if (typeof child !== "object" || child === null) continue;
    const replacement = child instanceof Uncertain ? child.value : plain(child, visit);
    if (replacement === child) continue;
    copy ??= (Array.isArray(node) ? [...node] : { ...node }) as Holder;
    copy[key] = replacement;
    if (child instanceof Uncertain) visit?.(copy, key, child);
  }
  return copy ?? node;
}

/** The quantities at their best estimates. */
export function valuesOf<T extends object>(quantities: Measured<T>): T {
  return plain(quantities as object) as T;
}

export interface ModelOptions {
  correlations?: readonly Correlation[];
  /** Inputs to list first, in this order, even if the equation does not hold them. */
  listed?: readonly Uncertain[];
}

/** A measurement model whose equation gives an R: one measurand, or a list of them. */
export interface ModelOf<R> extends Omit<MeasurementModel, "evaluate"> {
  evaluate(values: readonly number[]): R;
}

/** An uncertain quantity in its place, with the indexes and slopes of its inputs. */
interface Leaf {
  holder: Holder;
  key: string;
  value: number;
  sources: number[];
  slopes: number[];
  isStale: boolean;
}

export function measurementModel<T extends object, R = number>(
  equation: (quantities: T) => R,
  quantities: NoInfer<Measured<T>>,
  { correlations = [], listed = [] }: ModelOptions = {},
): ModelOf<R> {
  const indexes = new Map(listed.map((quantity, i) => [quantity.terms[0][0], i]));
  const leavesOf: (Leaf[] | undefined)[] = [];
  const working = plain(quantities as object, (holder, key, { value, terms }) => {
    const leaf: Leaf = { holder, key, value, sources: [], slopes: [], isStale: false };
    for (const [input, slope] of terms) {
      if (!indexes.has(input)) indexes.set(input, indexes.size);
      const index = indexes.get(input) as number;
      leaf.sources.push(index);
      leaf.slopes.push(slope);
      (leavesOf[index] ??= []).push(leaf);
    }
  }) as T;

  const inputs = [...indexes.keys()];
  const errors = new Float64Array(inputs.length);
  const indexOf = (quantity: Uncertain): number => indexes.get(quantity.terms[0][0]) ?? -1;
  return {
    inputs,
    unused: inputs.flatMap((_, i) => (leavesOf[i] ? [] : [i])),
    correlations: correlations
      .map(([a, b, coefficient]) => [indexOf(a), indexOf(b), coefficient] as const)
      .filter(([a, b]) => a >= 0 && b >= 0),
    evaluate: (values) => {
      // A budget moves one input at a time, so only the quantities that follow it are set again.
      const stale: Leaf[] = [];
      for (let i = 0; i < inputs.length; i++) {
        const error = values[i] - inputs[i].value;
        if (error === errors[i]) continue;
        errors[i] = error;
        for (const leaf of leavesOf[i] ?? []) {
          if (!leaf.isStale) stale.push(leaf);
          leaf.isStale = true;
        }
      }
      for (const leaf of stale) {
        let error = 0;
        for (let k = 0; k < leaf.sources.length; k++) error += leaf.slopes[k] * errors[leaf.sources[k]];
        leaf.holder[leaf.key] = leaf.value + error;
        leaf.isStale = false;
      }
      return equation(working);
    },
  };
}
