import type { ResultGrid } from "../src/cells/grid";
import { importCertificates } from "../src/jobs/import/import";
import { TOPICS, type Answer, type Question, type Topic } from "../src/jobs/import/questions";
import { refuse, show, within } from "../src/refusal";
import { readBytes } from "./arguments";
import { printResult, type PrintOptions } from "./print";

type ImportOptions = PrintOptions & Partial<Record<(typeof OPTIONS)[Topic], string[]>>;

/** The flag of each topic, as Commander spells it. */
const OPTIONS = {
  "weight-name": "weightName",
  result: "result",
  "mass-type": "massType",
  density: "density",
  uncertainty: "uncertainty",
} as const satisfies Record<Topic, string>;

function answersIn(options: ImportOptions): Answer[] {
  return TOPICS.flatMap((topic) =>
    (options[OPTIONS[topic]] ?? []).map((given): Answer => {
      const [, weight, text = given] = /^([^=]+)=(.*)$/.exec(given) ?? [];
      return { topic, weight: weight?.trim(), text };
    }),
  );
}

function describe({ topic, weight, text, choices, problem }: Question): string {
  const flag = (value: string): string => `    --${topic} "${weight}=${value}"`;
  const flags = choices?.map(({ value, label }) => `${flag(value)} for ${label}`) ?? [flag("…")];
  return [`  ${weight}: ${problem ?? text}`, ...flags].join("\n");
}

/** What a certificate states keeps all its digits. A density may be a quotient, which has no last digit. */
function asText(rows: ResultGrid): ResultGrid {
  const density = rows[0].indexOf("density / kg/m3");
  return rows.map((row) => row.map((cell, j) => (j === density && typeof cell === "number" ? cell : String(cell))));
}

export function importCommand(paths: string[], options: ImportOptions): void {
  const files = paths.map((name) => ({ name, bytes: within(name, () => readBytes(name)) }));
  const { standards, questions, unused } = importCertificates({ files, answers: answersIn(options) });
  const open = questions.filter(({ answered }) => !answered);
  if (open.length > 0)
    refuse(
      [
        "Nothing was imported. Answer with these flags; without WEIGHT=, one is for all the weights.",
        ...open.map(describe),
      ].join("\n"),
    );
  for (const { topic, weight, text } of unused)
    refuse(
      `--${topic} ${show(weight ? `${weight}=${text}` : text)} answers nothing that is open. A flag never replaces what a certificate says.`,
    );
  const rowsOnly = options.json || options.csv;
  if (rowsOnly && standards.length > 1)
    refuse(`These files give ${standards.length} standards, and --json and --csv print one. Import them apart.`);

  for (const [i, { kind, name, certificate, rows, notes }] of standards.entries()) {
    (rowsOnly ? console.error : console.log)(`${i > 0 ? "\n" : ""}[${kind}]  ${name}\ncertificate  ${certificate}`);
    printResult(rowsOnly ? rows : asText(rows), options);
    for (const note of notes) console.error(`Note: ${note}`);
  }
}
