import { sectionCells, standardNames } from "../src/jobs/common/standards";
import { solverFor } from "./solver";

/**
 * The answer, the report or one table of a job's sheet, from all its sections and the standards that it picks. The templates write this formula.
 * @customfunction JOB
 * @cancelable
 * @param job The id of a template, such as "cross-float".
 * @param inputs The cells of its sections.
 * @param [standards] The cells of the sheet of standards.
 * @param [part] "answer" (the default), "report", the title of one table for all its digits, or the name of an input such as "readings".
 * @param [firstRow] The row of the sheet at which the inputs start, so that messages name the sheet's rows.
 * @example PB.JOB("own-equation", {"[Setup]","","","","";"equation","a * b","","","";"[Inputs]","","","","";"a",2,"",0.03,"";"b",5,"",0.1,""}) → Result = 10.00 ± 0.50, k = 2
 */
export function job(
  job: any,
  inputs: any[][],
  standards?: any[][],
  part?: any,
  firstRow?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("jobPart", { job, inputs, standards, part, firstRow });
}

/**
 * One standard by its name, or one section of a job's sheet by its title, as any other function takes it.
 * @customfunction SECTION
 * @param range The cells of the sheet of standards, or of a job's sections, with an empty column at the right.
 * @param title Such as "Balance 1" or "Readings".
 * @example PB.SECTION({"[Site]","Room 2","";"gravity",9.8123,""}, "Room 2") → 9.8123
 */
export function section(range: any[][], title: any): any[][] {
  return sectionCells(range, title);
}

/**
 * The names of the standards, for drop-down lists.
 * @customfunction STANDARDS
 * @param standards The cells of the sheet of standards.
 * @param [kinds] Any of "Balance, Mass set, Reference gauge, Site"; all if left out.
 * @example PB.STANDARDS({"[Site]","Room 2","";"gravity",9.8123,""}, "Site") → Room 2
 */
export function standards(standards: any[][], kinds?: any): any[][] {
  return standardNames(standards, kinds);
}
