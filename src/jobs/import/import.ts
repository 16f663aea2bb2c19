// Digital calibration certificates, as standards of the laboratory.
import type { ResultGrid } from "../../cells/grid";
import { balanceFromDcc } from "../../dcc/balance";
import { certificateNumber, checkIsDcc, isOurOwn, oneLine, refuseAsOther } from "../../dcc/document";
import { readWeights } from "../../dcc/weights";
import { parseXml, type XmlNode } from "../../dcc/xml";
import { checkLimit } from "../../limits";
import { refuse, show, within } from "../../refusal";
import { sum } from "../../statistics";
import { isPiston } from "../common/load-list";
import { readMassSet } from "../common/mass-set";
import { Interview, type Answer, type Question } from "./questions";
import { WeightNames } from "./weight-names";
import { massSetRows, weightRow, type WeightRow } from "./weight-rows";

export interface ImportRequest {
  files: { name: string; bytes: Uint8Array }[];
  answers?: Answer[];
}

export interface ImportedStandard {
  kind: "Mass set" | "Balance";
  /** A proposal. */
  name: string;
  /** The numbers of its certificates. */
  certificate: string;
  /** With their header. */
  rows: ResultGrid;
  notes: string[];
}

export interface ImportResult {
  /** None while a question is open. */
  standards: ImportedStandard[];
  /** With those that have been answered. */
  questions: Question[];
  /** The answers to what was not asked. */
  unused: Answer[];
}

interface Certificate {
  file: string;
  number: string;
  root: XmlNode;
}

function readCertificates(files: ImportRequest["files"]): Certificate[] {
  if (files.length === 0) refuse("Choose a file to import.");
  checkLimit(files.length, "weights", "files");
  checkLimit(sum(files.map(({ bytes }) => bytes.length)), "fileBytes", "bytes in all the files");
  const certificates: Certificate[] = [];
  for (const { name, bytes } of files)
    within(name, () => {
      const root = parseXml(bytes);
      checkIsDcc(root);
      const number = certificateNumber(root);
      const twin = certificates.find((other) => other.number === number);
      if (twin) refuse(`It has the number ${show(number)}, as ${twin.file} has. Import only one of them.`);
      certificates.push({ file: name, number, root });
    });
  return certificates;
}

/** The weights of all the certificates make one set. Undefined while a question is open. */
function massSetOf(certificates: readonly Certificate[], interview: Interview): ImportedStandard | undefined {
  const naming = new WeightNames(interview);
  const notes: string[] = [];
  const weights = certificates.flatMap(({ file, number, root }) =>
    within(file, () => {
      const items = readWeights(root);
      for (const { title } of items.filter(({ masses }) => masses.length === 0))
        notes.push(`${file}: ${show(title)} has no mass of its own there, and is left out.`);
      const stated = items.filter(({ masses }) => masses.length > 0);
      return naming.of(stated, number).map((name, i) => {
        const row = weightRow(stated[i], name, interview);
        // What the readers would refuse later is refused now, where its file is known.
        if (row) readMassSet(massSetRows([row]), `the weight ${show(name)}`);
        return row;
      });
    }),
  );
  checkLimit(weights.length, "weights", "weights");
  if (!interview.isComplete) return undefined;

  const rows = massSetRows(weights as WeightRow[]);
  for (const weight of weights as WeightRow[]) notes.push(...weight.notes.map((note) => `${weight.name}: ${note}`));
  if (!readMassSet(rows).weights.some(isPiston))
    notes.push("No weight is called piston. For a pressure balance, add a row for it, and one for any carrier.");
  const numbers = certificates.map(({ number }) => number);
  return { kind: "Mass set", name: `Weights ${numbers[0]}`, certificate: numbers.join(", "), rows, notes };
}

function balanceOf({ root, number }: Certificate): ImportedStandard | undefined {
  const balance = balanceFromDcc(root);
  // Crossfloat certifies no weights, so any mass in its other certificates is some instrument's load.
  if (!balance) return isOurOwn(root) ? refuseAsOther(root) : undefined;
  const use = balance.isV1600
    ? "It is the record of a V1600: give it to PB.V1600.PRESSURE, with your conditions. The jobs that pick a balance cannot use it."
    : "Add rows for what depends on your use of it, such as its fluid.";
  return {
    kind: "Balance",
    name: oneLine(balance.name),
    certificate: number,
    rows: balance.record,
    notes: [`It was issued by ${show(oneLine(balance.laboratory))}. ${use}`],
  };
}

export function importCertificates({ files, answers = [] }: ImportRequest): ImportResult {
  const certificates = readCertificates(files);
  const balances = certificates.map((certificate) => within(certificate.file, () => balanceOf(certificate)));
  const ofWeights = certificates.filter((_, i) => !balances[i]);
  const interview = new Interview(answers);
  const standards = [...balances, ofWeights.length > 0 ? massSetOf(ofWeights, interview) : undefined];
  return {
    standards: interview.isComplete ? standards.filter((standard) => standard !== undefined) : [],
    questions: interview.questions,
    unused: interview.unused,
  };
}
