// What Excel does by itself after a change, and Univer does not.
import {
  ICommandService,
  IConfigService,
  LifecycleService,
  LifecycleStages,
  type Injector,
  type Workbook,
} from "@univerjs/core";
import { SetFormulaCalculationResultMutation } from "@univerjs/engine-formula";
import { SHEETS_PLUGIN_CONFIG_KEY } from "@univerjs/preset-sheets-core";
import { allowOtherEntries } from "./choices";
import { copySpills } from "./clipboard";
import { keepAmbiguousCommas } from "./commas";
import { keepStylesOnPaste } from "./paste-styles";
import type { DefinedNames } from "./names";
import { fitRows } from "./row-heights";
import { SheetReader } from "./sheet-reader";
import { followSpillChains } from "./spill-chains";
import { makeRoom, spillAnew } from "./spills";
import { StyleRules } from "./style-rules";

const SHIFTS_CELLS = /^sheet\.mutation\.(insert|remove|move|reorder)-(row|col|range)/;

export function keepUp(injector: Injector, book: Workbook, names: DefinedNames): void {
  // Univer would fill the copy of a large sheet bit by bit, over whatever is written to it meanwhile.
  const largeSheetOperation = { largeSheetCellCountThreshold: Infinity };
  injector.get(IConfigService).setConfig(SHEETS_PLUGIN_CONFIG_KEY, { largeSheetOperation }, { merge: true });

  followSpillChains(injector, book);
  copySpills(injector, book);
  keepStylesOnPaste(injector, book);
  keepAmbiguousCommas(injector);
  allowOtherEntries(injector);
  void injector
    .get(LifecycleService)
    .onStage(LifecycleStages.Rendered)
    .then(() => book.getSheets().forEach((sheet) => fitRows(injector, sheet)));

  let isDue = false;
  const follow = (): void => {
    names.fit();
    for (const sheet of book.getSheets()) {
      const reader = new SheetReader(injector, sheet);
      makeRoom(injector, reader);
      new StyleRules(injector, sheet).cover(reader.height());
    }
    isDue = false;
  };
  injector.get(ICommandService).onCommandExecuted(({ id, params }) => {
    if (SHIFTS_CELLS.test(id)) {
      const { from, to, ...own } = params as { subUnitId?: string } & Record<
        "from" | "to",
        { subUnitId: string } | undefined
      >;
      for (const sheet of book.getSheets())
        if ([own, from, to].some((place) => place?.subUnitId === sheet.getSheetId())) spillAnew(injector, sheet);
    }
    const isChange = /^sheet\.mutation\.|-defined-name$/.test(id) || id === SetFormulaCalculationResultMutation.id;
    if (!isChange || isDue) return;
    isDue = true;
    // After the whole of an action, and before the calculation that it starts.
    queueMicrotask(follow);
  });
}
