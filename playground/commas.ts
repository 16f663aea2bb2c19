// Univer takes 1,250 for 1250, while it leaves 23,5 as text. So one who writes decimal commas would be misread just once.
import { CellValueType, type ICellData, type Injector } from "@univerjs/core";
import {
  AFTER_CELL_EDIT,
  ISheetClipboardService,
  SetRangeValuesMutation,
  SheetInterceptorService,
  type ISheetDiscreteRangeLocation,
} from "@univerjs/preset-sheets-core";

const isAmbiguous = (value: unknown): value is string =>
  typeof value === "string" && /^\s*[-+]?\d{1,3},\d{3}\s*%?\s*$/.test(value);

/** What is typed or pasted in that form stays text. The functions then settle it by its neighbours, or refuse it. */
export function keepAmbiguousCommas(injector: Injector): void {
  injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: 1000,
    handler: (cell, _, next) => {
      // The editor gives rich text if its letters differ in style.
      const text = cell?.p?.body?.dataStream ?? cell?.v;
      return next(isAmbiguous(text) ? { ...cell, v: text.trim(), p: null, t: CellValueType.FORCE_STRING } : cell);
    },
  });

  // Univer's own undo restores what was there before.
  const rewrite = (
    { unitId, subUnitId, range }: ISheetDiscreteRangeLocation,
    texts: readonly [i: number, j: number, text: string][],
  ): { redos: { id: string; params: object }[]; undos: [] } => {
    const cellValue: Record<number, Record<number, ICellData>> = {};
    for (const [i, j, text] of texts)
      (cellValue[range.rows[i]] ??= {})[range.cols[j]] = {
        v: text.trim(),
        t: CellValueType.FORCE_STRING,
        s: { n: null },
      };
    const redos = texts.length > 0 ? [{ id: SetRangeValuesMutation.id, params: { unitId, subUnitId, cellValue } }] : [];
    return { redos, undos: [] };
  };
  injector.get(ISheetClipboardService).addClipboardHook({
    id: "commas",
    // After Univer's own.
    priority: 1000,
    onPasteCells(_, to, cells) {
      const texts: [number, number, string][] = [];
      cells.forValue((i, j, cell) => void (isAmbiguous(cell?.v) && texts.push([i, j, cell.v])));
      return rewrite(to, texts);
    },
    onPastePlainText: (to, text) => rewrite(to, isAmbiguous(text) ? [[0, 0, text]] : []),
  });
}
