// Univer clears the style of a cell that plain text is pasted into. It would lose its yellow, and its format as text.
import { isTextFormat, type ICellData, type Injector, type IStyleData, type Workbook } from "@univerjs/core";
import { ISheetClipboardService, SetRangeValuesMutation } from "@univerjs/preset-sheets-core";

/** What is pasted from another program keeps the cell's fill, alignment and format as text, unless it brings its own. */
export function keepStylesOnPaste(injector: Injector, book: Workbook): void {
  injector.get(ISheetClipboardService).addClipboardHook({
    id: "styles",
    // After Univer's own, whose undo restores what was there before.
    priority: 999,
    onPasteCells(from, { unitId, subUnitId, range }, cells) {
      const sheet = book.getSheetBySheetId(subUnitId);
      if (from || !sheet) return { redos: [], undos: [] };
      const cellValue: Record<number, Record<number, ICellData>> = {};
      cells.forValue((i, j, cell) => {
        const [row, column] = [range.rows[i], range.cols[j]];
        const { bg, ht, n } = sheet.getCellStyle(row, column) ?? {};
        const own = (cell?.s ?? {}) as IStyleData;
        const s = {
          ...(bg && !own.bg && { bg }),
          ...(ht && !own.ht && { ht }),
          ...(isTextFormat(n?.pattern) && !own.n && { n }),
        };
        if (Object.keys(s).length > 0) (cellValue[row] ??= {})[column] = { s };
      });
      return { redos: [{ id: SetRangeValuesMutation.id, params: { unitId, subUnitId, cellValue } }], undos: [] };
    },
  });
}
