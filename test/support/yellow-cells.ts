// The input cells of a template's example, and whether each of them counts.
import { Account, withAccount } from "../../src/cells/account";
import { jobCertificate } from "../../src/jobs/certificates";
import { jobReport } from "../../src/jobs/sheets";
import { isRefusal } from "../../src/refusal";
import { STYLES } from "../../src/workbook/content";
import { HINT_COLUMN } from "../../src/workbook/template";

/** No reader takes it for a number, a unit or a choice. */
export const NONSENSE = "7 oops";
/** The first moves any value. The others reach a limit, or a rounded step. */
const FACTORS = [1 + 1e-6, 1.02, 0.5, 2];

const BESIDE = [{ 1: 1 }, { 3: 1 }, { 0: "x", 1: 1, 3: 1 }];

export function yellowCells(sheets) {
  return [sheets.inputs, sheets.standards].filter(Boolean).flatMap((sheet) =>
    sheet.looks
      .filter(({ style }) => style.fill === STYLES.input.fill)
      .map(({ row, column }) => {
        const start = sheet.values.findLastIndex((cells, i) => i <= row && /^\[/.test(cells?.[0]));
        const [title, cells] = [sheet.values[start][0].slice(1, -1), sheet.values[row] ?? []];
        const isInTable = row > start && !/^ /.test(cells[HINT_COLUMN]);
        return {
          sheet,
          row,
          column,
          title,
          isInTable,
          label: `[${title}] ${cells[0] ?? ""}, row ${row + 1}, column ${column + 1}`,
          isForCertificate: /^(Certificate|Laboratory)$/.test(title) || /^(certificate|due)$/.test(cells[0]),
          // The values of a record, and one row of each table.
          isSample: isInTable ? row === start + 5 : column === 1,
        };
      }),
  );
}

/** What `look` gives while some cells of a row hold other values. */
export function whileTyped({ sheet, row }, typed, look) {
  const old = sheet.values[row];
  sheet.values[row] = Object.assign([...(old ?? [])], typed);
  try {
    return look();
  } finally {
    sheet.values[row] = old;
  }
}

/** A number, or text that begins with one, times a factor. Undefined for any other cell. */
export function scaled(cell, factor) {
  if (typeof cell === "number") return cell === 0 ? undefined : cell * factor;
  const [, amount, rest] = /^(\d+\.?\d*(?:e-?\d+)?)( .+)?$/.exec(cell ?? "") ?? [];
  return Number(amount) > 0 ? `${Number((amount * factor).toPrecision(12))}${rest ?? ""}` : undefined;
}

function outcome(make) {
  try {
    return JSON.stringify(make());
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return error.message;
  }
}

/**
 * Every cell must be read, and every number must move the result, unless the account says why it cannot.
 * @param isMoved Whether to try a cell's number too, which takes a whole calculation.
 */
export function idleCells(sheets, cells, isMoved) {
  const report = () =>
    outcome(() => {
      const { answer, notes, tables } = jobReport(sheets.call());
      return [answer, notes, tables.map(({ grid }) => grid)];
    });
  const certificate = () => outcome(() => jobCertificate(sheets.call()));
  const account = new Account();
  const before = withAccount(account, report);
  expect(before).toMatch(/^\[/);
  const unused = account.lines.filter(({ status }) => status === "unused" || status === "note");
  const certified = cells.some((cell) => cell.title === "Certificate") ? certificate() : undefined;

  const isIdle = (cell) => {
    const { sheet, row, column, title } = cell;
    const old = sheet.values[row]?.[column];
    if (cell.isForCertificate) {
      // Jobs that issue no certificate share the sheet of standards with those that do.
      if (!certified || !isMoved(cell)) return false;
      return whileTyped(cell, { [column]: NONSENSE }, certificate) === certified;
    }
    const differs = (value, beside = undefined) =>
      whileTyped(cell, { ...beside, [column]: value }, report) !== (beside ? whileTyped(cell, beside, report) : before);
    // A unit, a k or a distribution counts once it has a number beside it.
    const isRead =
      differs(NONSENSE) ||
      BESIDE.some((beside) => !(column in beside) && differs(NONSENSE, beside)) ||
      // Any name will do for a weight that is not used, but another's.
      (column === 0 && differs(sheet.values[row - 1]?.[0]));
    if (!isRead) return true;
    if (!isMoved(cell) || scaled(old, 1) === undefined) return false;
    const place = `${sheet === sheets.standards ? "Standards" : title}, row ${row + 1}`;
    const isExcused =
      unused.some((line) => line.place.split(" (")[0] === place && !/^ /.test(line.value)) ||
      // A job uses only some of the weights and of a certificate's points. A k has nothing to divide without an uncertainty.
      (sheet === sheets.standards && cell.isInTable) ||
      (!cell.isInTable && column === 4 && !sheet.values[row][3]);
    return !isExcused && !FACTORS.some((factor) => differs(scaled(old, factor)));
  };
  return cells.filter(isIdle).map(({ label }) => label);
}
