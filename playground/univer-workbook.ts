import type { ICellData, Injector, Univer } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import {
  SetWorksheetColWidthMutation,
  SheetsSelectionsService,
  type FWorkbook,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import {
  AddSheetDataValidationCommand,
  DataValidationModel,
  RemoveDataValidationMutation,
} from "@univerjs/preset-sheets-data-validation";
import { formatFor, type SheetFile } from "../files/book";
import { assignNames } from "../files/xlsx-names";
import { refuse } from "../src/refusal";
import { cellAt, overlaps, type Area, type SheetArea } from "../src/workbook/address";
import {
  forEachCell,
  TALL_ROWS,
  type CellValue,
  type NamedArea,
  type SheetCells,
  type SheetContent,
} from "../src/workbook/content";
import type { Workbook } from "../taskpane/workbook";
import { CalculationWatch } from "./calculation";
import { choicesOf, validationOf } from "./choices";
import { DefinedNames } from "./names";
import { SheetReader } from "./sheet-reader";
import {
  areaOf,
  cellData,
  cellValue,
  isFormula,
  lookOf,
  PIXELS_PER_CHARACTER,
  PIXELS_PER_POINT,
  rangeOf,
  styleData,
  USUAL_STYLE,
} from "./snapshot";
import { StyleRules } from "./style-rules";
import { keepUp } from "./upkeep";

/** The workbook that is open in Univer. */
export class UniverWorkbook implements Workbook {
  private readonly injector: Injector;
  private readonly defined: DefinedNames;
  private readonly calculation: CalculationWatch;

  constructor(
    univer: Univer,
    private readonly api: FUniver,
  ) {
    this.injector = univer.__getInjector();
    this.defined = new DefinedNames(this.injector, this.book.getWorkbook());
    this.calculation = new CalculationWatch(this.injector);
    keepUp(this.injector, this.book.getWorkbook(), this.defined);
  }

  get book(): FWorkbook {
    return this.api.getActiveWorkbook() ?? refuse("No workbook is open.");
  }

  async sheetNames(): Promise<string[]> {
    return this.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  async selection(): Promise<SheetArea> {
    const sheet = this.book.getActiveSheet();
    // The facade throws while an undo has taken away rows that are still selected.
    const range = this.injector.get(SheetsSelectionsService).getCurrentLastSelection()?.range;
    return { sheet: sheet.getSheetName(), ...(range ? areaOf(range) : cellAt(0, 0)) };
  }

  async select({ sheet, row, column, rows, columns }: SheetArea): Promise<void> {
    this.book.setActiveSheet(this.sheet(sheet));
    this.sheet(sheet).getRange(row, column, rows, columns).activate();
  }

  async read(area: SheetArea): Promise<CellValue[][]> {
    const reader = await this.reader(area.sheet);
    const rows = area.rows > TALL_ROWS ? Math.max(1, Math.min(area.rows, reader.height() - area.row)) : area.rows;
    return Array.from({ length: rows }, (_, i) =>
      Array.from({ length: area.columns }, (__, j) => reader.value(area.row + i, area.column + j)),
    );
  }

  async isEmpty(area: SheetArea): Promise<boolean> {
    const { sheet, spills } = await this.reader(area.sheet);
    let isEmpty = !spills.some((spill) => overlaps(spill, area));
    sheet.getCellMatrix().forValue((row, column, cell) => {
      if (overlaps(cellAt(row, column), area) && (isFormula(cell) || (cellValue(cell) ?? "") !== "")) isEmpty = false;
    });
    return isEmpty;
  }

  async cells(name: string): Promise<SheetCells> {
    const reader = await this.reader(name);
    const names = this.defined.list().flatMap(({ sheet, ...area }) => (sheet === name ? [area] : []));
    const cells: SheetCells = { name, values: [], formulas: [], names };
    const put = (row: number, column: number): void =>
      void ((cells.values[row] ??= [])[column] = reader.value(row, column));
    reader.sheet.getCellMatrix().forValue((row, column, cell) => {
      if (cellValue(cell) !== null) put(row, column);
      if (!isFormula(cell)) return;
      const area = reader.spillAt(row, column) ?? cellAt(row, column);
      cells.formulas.push({ ...area, formula: this.formulaOf(name, area) });
    });
    for (const spill of reader.spills) forEachCell(spill, put);
    return cells;
  }

  async formulaAt({ sheet, row, column }: SheetArea): Promise<(SheetArea & { formula: string }) | undefined> {
    const area = (await this.reader(sheet)).formulaArea(row, column);
    return area && { ...area, sheet, formula: this.formulaOf(sheet, area) };
  }

  async names(): Promise<(NamedArea & SheetArea)[]> {
    await this.calculation.settled();
    return this.defined.list();
  }

  async deleteName(name: string): Promise<void> {
    this.defined.remove(name);
  }

  onChange(listener: () => void): () => void {
    return this.on(/^sheet\.mutation\.|^formula\.mutation\..*-defined-name/, listener);
  }

  onSelect(listener: () => void): () => void {
    return this.on(/^sheet\.operation\.set-(selections|worksheet-active)$/, listener);
  }

  async addSheet(name: string): Promise<void> {
    this.book.create(name, 1000, 40, { sheet: { defaultStyle: USUAL_STYLE } });
  }

  async copySheet(from: string, to: string): Promise<void> {
    const copy = this.book.duplicateSheet(this.sheet(from)).setName(to);
    for (const { name, sheet } of this.defined.list()) if (sheet === to) this.defined.remove(name);
    const target = { unitId: this.book.getId(), subUnitId: copy.getSheetId() };
    new StyleRules(this.injector, copy.getSheet()).detach();
    const lists = this.injector.get(DataValidationModel).getRules(target.unitId, target.subUnitId);
    this.api.syncExecuteCommand(RemoveDataValidationMutation.id, { ...target, ruleId: lists.map(({ uid }) => uid) });
  }

  async deleteSheet(name: string): Promise<void> {
    this.book.deleteSheet(this.sheet(name));
  }

  async write(name: string, content: SheetContent): Promise<void> {
    const {
      blocks,
      widths = [],
      heights = {},
      columnStyles = [],
      names = [],
      choices = [],
      rules = [],
      print,
      footer,
    } = content;
    const sheet = this.sheet(name);
    const cells: Record<number, Record<number, ICellData>> = {};
    let [rows, columns] = [1, 1];
    for (const block of blocks) {
      [rows, columns] = [Math.max(rows, block.row + block.rows), Math.max(columns, block.column + block.columns)];
      forEachCell(block, (row, column, i, j) => {
        const value = block.values?.[i][j];
        const earlier = (cells[row] ??= {})[column];
        const entry =
          block.formula && i + j === 0
            ? { ...cellData(null), f: block.formula }
            : value === undefined
              ? {}
              : cellData(value);
        cells[row][column] = {
          ...earlier,
          ...entry,
          s: { ...(earlier?.s as object), ...styleData(block.style ?? {}, formatFor(block, value)) },
        };
      });
    }
    if (rows > sheet.getMaxRows()) sheet.setRowCount(rows + 100);
    if (columns > sheet.getMaxColumns()) sheet.setColumnCount(columns + 10);
    const range = { startRow: 0, startColumn: 0, endRow: rows - 1, endColumn: columns - 1 };
    const target = { unitId: this.book.getId(), subUnitId: sheet.getSheetId() };
    // Ahead of the cells, whose rows are fitted to them. The facade would fit every row anew for each column.
    widths.forEach((width, column) =>
      this.api.syncExecuteCommand(SetWorksheetColWidthMutation.id, {
        ...target,
        ranges: [rangeOf(cellAt(0, column))],
        colWidth: width * PIXELS_PER_CHARACTER,
      }),
    );
    const done =
      blocks.length === 0 ||
      this.api.syncExecuteCommand("sheet.command.set-range-values", { ...target, range, value: cells });
    if (!done) refuse("The cells could not be changed. The sheet may be protected.");
    for (const [row, height] of Object.entries(heights))
      sheet.setRowHeightsForced(Number(row), 1, height * PIXELS_PER_POINT);
    columnStyles.forEach((style, column) => style && sheet.setColumnDefaultStyle(column, styleData(style)));
    for (const area of names) this.defined.define(name, area);
    for (const area of choices)
      this.api.syncExecuteCommand(AddSheetDataValidationCommand.id, { ...target, rule: validationOf(area) });
    new StyleRules(this.injector, sheet.getSheet()).add(rules);
    if (print) sheet.setCustomMetadata({ print, footer });
  }

  /** Every sheet, for saving. */
  async files(): Promise<SheetFile[]> {
    const files = await Promise.all(this.book.getSheets().map((sheet) => this.file(sheet)));
    assignNames(files, this.defined.list());
    return files;
  }

  /** The names that {@link files} leaves out. */
  unsavedNames(): string[] {
    return this.defined.others();
  }

  private async file(facade: FWorksheet): Promise<SheetFile> {
    const [sheet, styles] = [facade.getSheet(), this.book.getWorkbook().getStyles()];
    const cells = await this.cells(sheet.getName());
    const looks: SheetFile["looks"] = [];
    sheet.getCellMatrix().forValue((row, column, cell) => {
      const style = styles.getStyleByCell(cell);
      if (style) looks.push(lookOf(row, column, style));
    });
    const columns = Array.from({ length: sheet.getMaxColumns() }, (_, column) => column);
    const heights = Object.entries(sheet.getRowManager().getRowData()).flatMap(([row, data]) =>
      data?.h && data.ia === 0 ? [[row, data.h / PIXELS_PER_POINT]] : [],
    );
    return {
      ...cells,
      names: [],
      looks,
      widths: columns.map((column) => sheet.getColumnWidth(column) / PIXELS_PER_CHARACTER),
      heights: Object.fromEntries(heights),
      columnStyles: columns.map((column) => {
        const style = styles.get(sheet.getColumnStyle(column));
        return style ? lookOf(0, column, style).style : undefined;
      }),
      choices: this.injector
        .get(DataValidationModel)
        .getRules(sheet.getUnitId(), sheet.getSheetId())
        .flatMap(choicesOf),
      rules: new StyleRules(this.injector, sheet).list(),
      print: sheet.getCustomMetadata()?.print,
      footer: sheet.getCustomMetadata()?.footer,
    };
  }

  /** Calls the listener once for all the commands of one action. */
  private on(commands: RegExp, listener: () => void): () => void {
    let timer: number | undefined;
    const listening = this.api.addEvent(this.api.Event.CommandExecuted, ({ id }) => {
      if (!commands.test(id)) return;
      clearTimeout(timer);
      timer = window.setTimeout(listener);
    });
    return () => {
      listening.dispose();
      clearTimeout(timer);
    };
  }

  private formulaOf(sheet: string, { row, column }: Area): string {
    return (
      this.sheet(sheet).getSheet().getCellRaw(row, column)?.f || this.sheet(sheet).getRange(row, column).getFormula()
    );
  }

  private async reader(name: string): Promise<SheetReader> {
    await this.calculation.settled();
    return new SheetReader(this.injector, this.sheet(name).getSheet());
  }

  private sheet(name: string): FWorksheet {
    return this.book.getSheetByName(name) ?? refuse("The sheet no longer exists.");
  }
}
