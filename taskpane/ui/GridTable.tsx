import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { looksNumeric, type Cell } from "../../src/cells/grid";
import { show } from "../../src/refusal";
import { copyInstead, copyRows } from "./copy";

type Rows = readonly (readonly Cell[])[];

interface GridTableProps {
  label: string;
  grid: Rows;
  /** How many rows its header has. */
  headings?: number;
  digits?: number;
  mostRows?: number;
  /** What a copy takes, where `grid` has only some of the columns or the digits. */
  whole?: Rows;
}

/** A long table is cut, and a copy of it is not. */
export function GridTable({
  label,
  grid,
  headings = 1,
  digits = 6,
  mostRows = 30,
  whole = grid,
}: GridTableProps): JSX.Element {
  const [header, rows] = [grid.slice(0, headings), grid.slice(headings)];
  const holder = useRef<HTMLDivElement>(null);
  const [copied, setCopied] = useState<{ rows: Rows; done: boolean }>();
  useEffect(() => {
    // A selection within one cell is a wish for just that text.
    const copy = (event: ClipboardEvent): void => {
      const [table, selection] = [holder.current, getSelection()];
      if (!table || !selection) return;
      const within = selection.isCollapsed ? undefined : selection.getRangeAt(0).commonAncestorContainer;
      const isInCell = (within instanceof Element ? within : within?.parentElement)?.closest("td, th");
      if (within ? table.parentElement?.contains(within) && !isInCell : document.activeElement === table)
        copyInstead(event, whole);
    };
    document.addEventListener("copy", copy);
    return (): void => document.removeEventListener("copy", copy);
  }, [whole]);

  const visible = rows.slice(0, mostRows);
  const kinds = grid[0].map((_, j) => {
    const filled = visible.map((row) => row[j]).filter((cell) => (cell ?? "") !== "");
    return filled.length > 0 && filled.every((cell) => cell === 0 || looksNumeric(cell)) ? "number" : undefined;
  });
  const outcome = copied?.done ? "Copied, with all rows and digits." : "Select the table and press Ctrl+C or ⌘C.";
  return (
    <div>
      <div ref={holder} class="table" role="group" aria-label={label} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {grid[0].map((_, j) => {
                const lines = header.map((row) => String(row[j] ?? "")).filter(Boolean);
                return lines.length === 0 ? (
                  <td key={j} />
                ) : (
                  <th key={j} scope="col" class={kinds[j]}>
                    {lines.join("\n")}
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {visible.map((row, i) => (
              <tr key={i}>
                {row.map((cell, j) => (
                  <td key={j} class={kinds[j] ?? (typeof cell === "number" ? "lone-number" : undefined)}>
                    {typeof cell === "number" ? show(cell, digits) : String(cell ?? "")}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="row">
        <button
          type="button"
          class="small"
          aria-label={`Copy table: ${label}`}
          onClick={() => setCopied({ rows: whole, done: copyRows(whole) })}
        >
          Copy table
        </button>
        <span class="hint" role="status">
          {copied?.rows === whole ? outcome : rows.length > mostRows && `And ${rows.length - mostRows} more rows.`}
        </span>
      </div>
    </div>
  );
}
