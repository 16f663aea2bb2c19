// Joins a job's findings with the details that the user gave, and decides whether the result is a draft.
import { VERSION } from "../version";
import type { Certificate, Details, Findings, Laboratory, Standard } from "./document";
import { wordingIn, type Label, type Wording } from "./wording";

function missingFields(details: Details, laboratory: Laboratory, say: Wording): string[] {
  const { number, customer, item, dates, signatory } = details;
  const of = (party: Label, field: Label): string => `${say(party)} (${say(field)})`;
  const required: [name: string, given: string | undefined][] = [
    [say("Number"), number],
    [of("Laboratory", "name"), laboratory.name],
    [of("Laboratory", "address"), laboratory.address[0]],
    [of("Laboratory", "country"), laboratory.country],
    [of("Customer", "name"), customer.name],
    [of("Customer", "address"), customer.address[0]],
    [say("Serial number"), item.serial],
    [say("Date of the work"), dates.begun],
    [say("Date of issue"), dates.issued],
    [say("Authorised by"), signatory.name],
  ];
  return required.flatMap(([name, given]) => (given ? [] : [name]));
}

/** A standard must have been valid while it was used. Today's date has no part in it, so a certificate never turns into a draft. */
function standardFaults({ name, certificate, due }: Standard, lastUse: string, say: Wording): string[] {
  return [
    ...(certificate ? [] : [say.sentence("noCertificate", name)]),
    ...(due === "" ? [say.sentence("noDue", name)] : due < lastUse ? [say.sentence("overdue", name, due)] : []),
  ];
}

function statesUncertainty({ results }: Findings): boolean {
  return results
    .flatMap(({ parts }) => parts)
    .flatMap((part): object[] => ("quantities" in part ? part.quantities : "columns" in part ? part.columns : []))
    .some((numbers) => "expanded" in numbers && numbers.expanded);
}

export function compose(details: Details, laboratory: Laboratory, findings: Findings): Certificate {
  const say = wordingIn(details.language);
  const { item, shortfalls, unpicked = [], ...found } = findings;
  const { calculated } = found;
  const { standards, dates } = details;
  const missing = missingFields(details, laboratory, say);
  const hasTemperature = details.conditions.some(({ name }) => name === say("Ambient temperature"));
  if (!calculated && !hasTemperature) missing.push(say("Ambient temperature"));
  return {
    ...details,
    ...found,
    laboratory,
    title: say(calculated ? "Calculation report" : "Calibration certificate"),
    item: { ...details.item, description: details.item.description || item },
    // What the user words goes before what the job knows.
    conditions: [
      ...details.conditions,
      ...found.conditions.filter(({ name }) => !details.conditions.some((own) => own.name === name)),
    ],
    statements: [
      ...(statesUncertainty(findings) ? [say.sentence("uncertainty")] : []),
      ...(calculated ? [say.sentence("calculated")] : [say.sentence("traceability"), say.sentence("onlyThisItem")]),
      ...laboratory.statements,
      say.sentence("unsigned", VERSION),
    ],
    draft: [
      ...(missing.length > 0 ? [say.sentence("missing", missing.join(", "))] : []),
      ...(calculated || standards.length > 0 ? [] : [say.sentence("noStandards")]),
      ...standards.flatMap((standard) => standardFaults(standard, dates.ended, say)),
      // A standard that was not picked has no kind.
      ...(standards.filter(({ kind }) => !kind).length < unpicked.length ? unpicked : []),
      ...shortfalls,
    ],
  };
}
