// What a job's sheet says: its answer, its tables and its plots.
import { rectangular, type ResultGrid } from "../cells/grid";

export interface ReportTable {
  /** Also what PB.JOB's `part` calls it. */
  title: string;
  /** With all digits, as the function that it comes from spills it. */
  grid: ResultGrid;
  /** Rounded, under a row of titles and a row of units. */
  shown: ResultGrid;
}

export interface PlotSeries {
  name: string;
  /** `limit` is a line that the others should stay within. */
  kind: "dots" | "line" | "limit";
  /** The third number is the half-length of an error bar. */
  points: (readonly [x: number, y: number, bar?: number])[];
}

export interface ReportPlot {
  title: string;
  /** The titles of the axes, with their units. */
  x: string;
  y: string;
  /** The axes whose scale is logarithmic. */
  logarithmic?: "x" | "y" | "both";
  /** Its y starts at 0, since a small change would otherwise fill it. */
  fromZero?: boolean;
  series: PlotSeries[];
}

/** A quantity over two axes. */
export interface ReportMap {
  title: string;
  x: MapAxis;
  y: MapAxis;
  unit: string;
  /** In even steps from one end of each axis to the other: a row for each y, and in it a value for each x. */
  rows: number[][];
}

interface MapAxis {
  /** With its unit. */
  title: string;
  from: number;
  to: number;
}

export interface Report {
  /** A few lines, each a value ± U, rounded, or a verdict. */
  answer: string[];
  /** What a reader of the answer should know. */
  notes: string[];
  tables: ReportTable[];
  plots: ReportPlot[];
  maps?: ReportMap[];
}

/** The rows that a sheet keeps free for the answer, and the characters that fit in one. */
export const ANSWER_ROWS = 9;
const LINE_LENGTH = 135;

export const NOTE = "Note:";
export const NOT_CALCULATED = "Not calculated.";

/** The lines after the first are indented. */
function wrapped(text: string): string[] {
  const lines = [""];
  for (const word of text.split(" ")) {
    if (lines[lines.length - 1].length + word.length >= LINE_LENGTH) lines.push("   ");
    lines[lines.length - 1] += `${lines[0] && " "}${word}`;
  }
  return lines;
}

/** One column, since a neighbouring cell of the same spill would cut its text off. */
export function answerCells({ answer, notes }: Pick<Report, "answer" | "notes">): ResultGrid {
  const lines = [...answer, ...notes.map((note) => `${NOTE} ${note}`)].flatMap(wrapped);
  const more = `${NOTE} there are more notes than fit here. The task pane shows them all.`;
  return (lines.length > ANSWER_ROWS ? [...lines.slice(0, ANSWER_ROWS - 1), more] : lines).map((line) => [line]);
}

/** All tables in one spill, so that none can stand in another's way. An empty row stands before each title. */
export function reportCells({ tables }: Report): ResultGrid {
  return rectangular(tables.flatMap(({ title, shown }, i) => [...(i > 0 ? [[]] : []), [title], ...shown]));
}
