// Style rules, as Univer's conditional formats. Univer calculates a rule for every cell that it covers, seen or not, so
// a tall rule covers only the rows in use there, and remembers its full height.
import { generateRandomId, ICommandService, type Injector, type IRange, type Worksheet } from "@univerjs/core";
import { LexerTreeBuilder } from "@univerjs/engine-formula";
import {
  AddConditionalRuleMutation,
  CFRuleType,
  CFSubRuleType,
  ConditionalFormattingRuleModel,
  DeleteConditionalRuleMutation,
  type IConditionFormattingRule,
} from "@univerjs/preset-sheets-conditional-formatting";
import { largest, smallest } from "../src/statistics";
import type { StyleRule } from "../src/workbook/content";
import { reachesOutside } from "../src/workbook/formula";
import { areaOf, lookOf, rangeOf, styleData } from "./snapshot";

type Format = IConditionFormattingRule & { fullRows?: number };

/** A tall rule grows by so many rows at a time, up to so many cells: enough for a job's longest report. */
const STEP = 25;
const MOST_CELLS = 60_000;

export function formatOf({ formula, style, ...area }: StyleRule): Format {
  return {
    cfId: generateRandomId(),
    ranges: [rangeOf({ ...area, rows: Math.min(area.rows, STEP) })],
    ...(area.rows > STEP && { fullRows: area.rows }),
    stopIfTrue: true,
    rule: { type: CFRuleType.highlightCell, subType: CFSubRuleType.formula, value: formula, style: styleData(style) },
  };
}

/** The ranges, with those at the bottom reaching so many rows from the top. */
function reaching(ranges: readonly IRange[], rows: number): IRange[] {
  const [top, bottom] = [smallest(ranges.map((range) => range.startRow)), largest(ranges.map((range) => range.endRow))];
  return ranges.map((range) =>
    range.endRow === bottom ? { ...range, endRow: Math.max(bottom, top + rows - 1) } : range,
  );
}

export class StyleRules {
  constructor(
    private readonly injector: Injector,
    private readonly sheet: Worksheet,
  ) {}

  list(): StyleRule[] {
    const lexer = this.injector.get(LexerTreeBuilder);
    return this.formats().flatMap(({ rule, ranges, fullRows = 0 }) => {
      if (rule.type !== CFRuleType.highlightCell || rule.subType !== CFSubRuleType.formula) return [];
      const { bold, italic, color, fill } = lookOf(0, 0, rule.style).style;
      const areas = reaching(ranges, fullRows)
        .map(areaOf)
        .sort((a, b) => a.row - b.row || a.column - b.column);
      return areas.map((area) => ({
        ...area,
        formula: lexer.moveFormulaRefOffset(rule.value, area.column - areas[0].column, area.row - areas[0].row),
        style: { bold, italic, color, fill },
      }));
    });
  }

  add(rules: readonly StyleRule[]): void {
    if (rules.length > 0) this.replace([...this.formats(), ...rules.map(formatOf)]);
  }

  /** Takes out the rules that look beyond the sheet. */
  detach(): void {
    const formats = this.formats();
    const own = formats.filter(({ rule }) => !("value" in rule && reachesOutside(String(rule.value))));
    if (own.length < formats.length) this.replace(own);
  }

  /** Lets the tall rules cover the rows that are in use. */
  cover(used: number): void {
    const formats = this.formats();
    const grown = formats.map((format) => {
      const rows = STEP * Math.ceil((used - smallest(format.ranges.map((range) => range.startRow))) / STEP);
      const most = Math.ceil(MOST_CELLS / largest(format.ranges.map((range) => areaOf(range).columns)));
      return { ...format, ranges: reaching(format.ranges, Math.min(rows, format.fullRows ?? 0, most)) };
    });
    if (JSON.stringify(grown) !== JSON.stringify(formats)) this.replace(grown);
  }

  private formats(): Format[] {
    const model = this.injector.get(ConditionalFormattingRuleModel);
    return [...(model.getSubunitRules(this.sheet.getUnitId(), this.sheet.getSheetId()) ?? [])];
  }

  private replace(formats: readonly Format[]): void {
    const run = (id: string, params: object): unknown =>
      this.injector
        .get(ICommandService)
        .syncExecuteCommand(id, { unitId: this.sheet.getUnitId(), subUnitId: this.sheet.getSheetId(), ...params });
    for (const { cfId } of this.formats()) run(DeleteConditionalRuleMutation.id, { cfId });
    // The last that is added counts first.
    for (const rule of formats.toReversed()) run(AddConditionalRuleMutation.id, { rule });
  }
}
