// What a certificate says of a comparison with a reference: each state's points, its verdict, and the rule behind that.
import { asGiven } from "../../certificate/decimal";
import type { Column, Condition, Findings, NumberColumn, Part, Result, ShownUnit } from "../../certificate/document";
import {
  condition,
  governing,
  measuredColumn,
  PERCENT,
  roundedTo,
  shownAs,
  type UnitPicker,
} from "../../certificate/figures";
import type { Wording } from "../../certificate/wording";
import { assessPoint, type AssessedPoint } from "../../gauge/assessment";
import { LINE_NAMES } from "../../gauge/lines";
import { largest } from "../../statistics";
import { VERDICTS, type Verdict } from "../../uncertainty/conformity";
import { fits, type Unit } from "../../units/unit";
import type { PlotSeries } from "../../workbook/report";
import type { ComparedState, ReadComparison } from "./comparison";

type Figure = (point: AssessedPoint) => number | undefined;

function outputShown({ symbol, ...unit }: Unit): ShownUnit {
  const si = ["A", "V"].find((one) => fits({ symbol, ...unit }, one)) ?? "";
  return shownAs(symbol, si);
}

class StateResults {
  readonly points: AssessedPoint[];
  private readonly coarse: ShownUnit;
  private readonly fine: ShownUnit;
  /** In Pa: the uncertainty to whose place each point is rounded. */
  private readonly widths: number[];

  constructor(
    private readonly state: ComparedState,
    private readonly comparison: ReadComparison,
    pick: UnitPicker,
    private readonly say: Wording,
  ) {
    this.points = state.points.flatMap((point) => (point ? [assessPoint(point, comparison.criteria)] : []));
    [this.coarse, this.fine] = [pick("Pa"), pick("Pa", true)];
    this.widths = governing(
      this.points.map(({ expanded }) => expanded),
      this.fine,
    );
  }

  results(title: string): Result[] {
    const { state, say } = this;
    if (this.points.length === 0) return [];
    const titled = (text: string): string => (state.state ? `${text}, ${say(state.state)}` : text);
    const adjustment = state.state === "" ? undefined : state.state === "as found" ? "before" : "after";
    const meaning = this.comparison.outputUnit
      ? say.sentence("transmitterDeviation", say.term(this.lineUsed() ?? ""))
      : say.sentence("deviation");
    const { rule } = this.comparison.criteria;
    return [
      {
        title: titled(title),
        role: "crossfloat_deviations",
        adjustment,
        parts: [
          { text: state.fromZero ? `${meaning} ${say.sentence("zeroSubtracted")}` : meaning },
          ...(rule ? [this.verdict(), { text: `${say.sentence(rule)} ${say.sentence("unrounded")}` }] : []),
          { columns: this.deviations() },
          ...(this.points.some(({ raised }) => raised) ? [{ text: say.sentence("raised") }] : []),
          this.plot(),
        ],
      },
      {
        title: titled(say("Characteristic values")),
        adjustment,
        parts: [{ text: say.sentence("characteristics") }, { columns: this.characteristics() }, ...this.lines()],
      },
    ];
  }

  /** The one from which the deviations were taken. */
  private lineUsed(): string | undefined {
    return LINE_NAMES.find((name) => this.points.every((point) => point.fromLine?.[name] === point.deviation));
  }

  /** Rounded as the point's deviation is. Undefined if the points have no such figure. */
  private column(name: string, figure: Figure, unit = this.fine, role?: string): NumberColumn | undefined {
    const values = this.points.map(figure);
    if (values.includes(undefined)) return undefined;
    return {
      name,
      unit,
      role,
      values: this.widths.map((width, i) => roundedTo(values[i] as number, width, unit, this.fine)),
    };
  }

  /** A tolerance is given, so it keeps up to three digits however large U is. */
  private limits(side: "lower" | "upper"): NumberColumn["values"] | undefined {
    return this.column("", (point) => point[side])?.values.map((rounded, i) => {
      const given = asGiven((this.points[i][side] as number) / this.fine.factor, 3);
      return rounded && given.place < rounded.place ? given : rounded;
    });
  }

  private reference(): NumberColumn | undefined {
    return this.column(this.say("Reference"), (point) => point.reference, this.coarse, "basic_referenceValue");
  }

  private deviations(): Column[] {
    const { points, say, fine } = this;
    const { criteria, outputUnit } = this.comparison;
    const deviation = measuredColumn(
      say("Deviation"),
      fine,
      points.map((point) => ({ ...point, value: point.deviation })),
      "basic_measurementError",
    );
    const conformity = criteria.rule && {
      lower: this.limits("lower"),
      upper: this.limits("upper"),
      verdicts: points.map(({ verdict }) => verdict as Verdict),
      rule: say.sentence(criteria.rule),
    };
    const scaled = (name: string, unit: ShownUnit, perPascal: number, figure: Figure, role?: string): Column => ({
      name,
      unit,
      role,
      values: points.map((point, i) => roundedTo(figure(point) as number, this.widths[i] * perPascal, unit)),
    });
    const slope = Math.abs(this.state.lines["best-fit"]?.slope ?? this.state.lines.nominal?.slope ?? 0);
    const { span } = criteria;
    return [
      this.reference(),
      outputUnit
        ? scaled(say("Output"), outputShown(outputUnit), slope, (point) => point.output, "basic_measuredValue")
        : this.column(say("Indication"), (point) => point.indication, this.coarse, "basic_measuredValue"),
      outputUnit && scaled(say("Deviation of span"), PERCENT, 1 / span, (point) => point.deviation / span),
      { ...deviation, conformity },
    ].filter((column) => column !== undefined);
  }

  private characteristics(): Column[] {
    return [
      this.reference(),
      this.column(this.say("Rising"), (point) => point.rising),
      this.column(this.say("Falling"), (point) => point.falling),
      this.column("f₀", (point) => point.zeroDeviation),
      this.column("b′", (point) => point.repeatability),
      this.column("b", (point) => point.reproducibility),
      this.column("h", (point) => point.hysteresis),
      this.column("U′", (point) => point.errorSpan),
    ].filter((column) => column !== undefined);
  }

  private lines(): Part[] {
    const { say, coarse, points, state } = this;
    const { outputUnit, criteria } = this.comparison;
    if (!outputUnit) return [];
    const output = outputShown(outputUnit);
    const sensitivity = {
      symbol: `${output.symbol.includes("/") ? `(${output.symbol})` : output.symbol}/${coarse.symbol}`,
      si: `${output.si || "1"}/Pa`,
      factor: output.factor / coarse.factor,
    };
    const lines = LINE_NAMES.flatMap((name) => (state.lines[name] ? [{ name, ...state.lines[name] }] : []));
    const width = largest(points.map(({ expanded }) => expanded));
    const column = (name: string, unit: ShownUnit, value: (line: (typeof lines)[number]) => number[]): Column => ({
      name,
      unit,
      values: lines.map(value).map(([size, uncertainty]) => roundedTo(size, Math.abs(uncertainty), unit)),
    });
    const worst = (name: (typeof LINE_NAMES)[number]): number =>
      largest(points.map((point) => Math.abs(point.fromLine?.[name] ?? 0)));
    const { span } = criteria;
    const columns = [
      { name: say("Line"), texts: lines.map(({ name }) => say(name)) },
      column(say("Output at zero pressure"), output, ({ intercept, slope }) => [intercept, width * slope]),
      column(say("Sensitivity"), sensitivity, ({ slope }) => [slope, (width * slope) / span]),
      column(say("Largest deviation of span"), PERCENT, ({ name }) => [worst(name) / span, width / span]),
    ];
    return [{ columns }];
  }

  private verdict(): Part {
    const { say, points } = this;
    const verdict = VERDICTS[largest(points.map((point) => VERDICTS.indexOf(point.verdict as Verdict)))];
    const passed = points.filter((point) => point.verdict === "pass").length;
    return { verdict, statement: say.sentence("verdict", say(verdict), passed, points.length) };
  }

  private plot(): Part {
    const { say, coarse, fine } = this;
    const points = this.points.toSorted((a, b) => a.reference - b.reference);
    const at = ({ reference }: AssessedPoint): number => reference / coarse.factor;
    const limits = (["lower", "upper"] as const)
      .filter((side) => points[0][side] !== undefined)
      .map((side): PlotSeries => ({
        name: say("Tolerance"),
        kind: "limit",
        points: points.map((point) => [at(point), (point[side] as number) / fine.factor]),
      }));
    const deviations: PlotSeries = {
      name: `${say("Deviation")} ± U`,
      kind: "dots",
      points: points.map((point) => [at(point), point.deviation / fine.factor, point.expanded / fine.factor]),
    };
    const { state } = this.state;
    return {
      plot: {
        title: [deviations.name, state && say(state)].filter(Boolean).join(", "),
        x: `${say("Reference")} / ${coarse.symbol}`,
        y: `${say("Deviation")} / ${fine.symbol}`,
        series: [deviations, ...limits],
      },
    };
  }
}

export function comparisonFindings(
  comparison: ReadComparison,
  pick: UnitPicker,
  say: Wording,
  title = say("Results"),
): Pick<Findings, "conditions" | "results" | "shortfalls"> {
  const { states, criteria, datum, range, outputUnit, resolution, head, heights, lacksMeter } = comparison;
  const [unit, { nominal }] = [pick("Pa"), states[0].lines];
  const between = (name: string, shown: ShownUnit, ends: number[]): Condition => ({
    name,
    unit: shown,
    values: ends.map((end) => asGiven(Number((end / shown.factor).toFixed(9)), 6)),
  });
  const conditions: Condition[] = [
    ...(datum ? [{ name: say("Kind of pressure"), text: say(datum) }] : []),
    ...(range ? [between(say("Measuring range"), unit, range)] : []),
    between(say("Span"), unit, [criteria.span]),
    ...(range && nominal && outputUnit
      ? [
          between(
            say("Nominal output"),
            outputShown(outputUnit),
            range.map((p) => nominal.intercept + nominal.slope * p),
          ),
        ]
      : []),
    ...(resolution ? [between(say("Resolution"), pick("Pa", true), [resolution])] : []),
    ...(heights.length > 0 ? [condition(say("Reference above the item"), shownAs("mm", "m"), heights, 4)] : []),
    ...(head ? [between(say("Head correction"), pick("Pa", true), [head])] : []),
  ];
  return {
    conditions,
    results: states.flatMap((state) => new StateResults(state, comparison, pick, say).results(title)),
    shortfalls: [
      ...states
        .filter(({ provisional }) => provisional)
        .map(({ state }) => say.sentence("provisional", state ? ` (${say(state)})` : "")),
      ...(lacksMeter ? [say.sentence("unstated", say("the meter"))] : []),
    ],
  };
}
