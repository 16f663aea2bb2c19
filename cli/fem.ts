import { refuse } from "../src/refusal";
import { fem, femNotes, type FemArguments } from "../src/jobs/assembly/fem";
import { isVoid, toGrid } from "../src/cells/grid";
import { readingsOf } from "../src/cells/label";
import { typedValues } from "../taskpane/inputs";
import { readTableFile } from "./arguments";
import { printResult, type PrintOptions } from "./print";

/** The file's record, and the pressures that follow it: down from a heading, or along its row. */
function splitFile(content: unknown): Partial<FemArguments> {
  if (content && typeof content === "object" && !Array.isArray(content)) {
    const { assembly, pressures, profile, units } = content as Record<string, unknown>;
    return {
      assembly:
        assembly && typeof assembly === "object" && !Array.isArray(assembly) ? Object.entries(assembly) : assembly,
      pressure: pressures,
      profile,
      units,
    };
  }
  const grid = toGrid(content, "assembly");
  const headingIn = (row: (typeof grid)[number]): number => row.findIndex((cell) => !isVoid(cell));
  const at = grid.findIndex((row) =>
    readingsOf(String(row[headingIn(row)])).some(({ name }) => /^(p|pressures?)$/i.test(name)),
  );
  if (at < 0) return { assembly: grid };
  const column = headingIn(grid[at]);
  if (grid[at].slice(column + 1).every(isVoid))
    return {
      assembly: grid.slice(0, at),
      pressure: grid.slice(at).map((row) => row.filter((cell, j) => j === column || !isVoid(cell))),
    };
  return { assembly: grid.filter((_, i) => i !== at), pressure: [grid[at].slice(column)] };
}

export async function femCommand(
  file: string,
  options: PrintOptions & { pressures?: string; profile?: string; units?: string },
): Promise<void> {
  const inFile = splitFile(await readTableFile(file));
  const { pressures } = options;
  const pressure =
    pressures === undefined
      ? inFile.pressure
      : pressures.startsWith("@")
        ? await readTableFile(pressures.slice(1))
        : typedValues(pressures);
  if (pressure === undefined)
    refuse(
      'No pressures were given. Add --pressures "20, 70 MPa", or a column headed "Pressures / MPa" below the record.',
    );
  const profile =
    options.profile === undefined ? inFile.profile : await readTableFile(options.profile.replace(/^@/, ""));
  const args = { assembly: inFile.assembly, pressure, profile, units: options.units ?? inFile.units };
  printResult(fem(args), options);
  for (const note of femNotes(args)) console.error(`Note: ${note}`);
}
