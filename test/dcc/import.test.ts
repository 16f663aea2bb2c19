import fc from "fast-check";
import { mass, pressure } from "../../functions/balance";
import { pb } from "../../scripts/formulas";
import { writeDcc } from "../../src/certificate/dcc";
import { readMassSet } from "../../src/jobs/common/mass-set";
import { importCertificates } from "../../src/jobs/import/import";
import { isRefusal } from "../../src/refusal";
import { certificateOf } from "../support/certificates";
import { crossfloat, scratchFile } from "../support/command";
import { expectNear } from "../support/expect";
import {
  CM3,
  condition,
  DENSITY,
  density,
  expanded,
  KG,
  measured,
  MG,
  quantity,
  real,
  result,
  weightsDcc,
} from "../support/synthetic-dcc";

const run = (texts, answers = []) =>
  importCertificates({
    files: [texts].flat().map((text, i) => ({ name: `${i}.xml`, bytes: Buffer.from(text) })),
    answers,
  });
const rowsOf = (weights, answers = []) => run(weightsDcc(weights), answers).standards[0].rows;
const asked = (weights) => run(weightsDcc(weights)).questions.map(({ topic }) => topic);
const nominal = (kilograms) => quantity("basic_nominalValue", real(kilograms, KG));
const value = (content) => ({ results: result("mass", quantity("measurementValue", content)) });

const SET = [
  { name: "Piston", results: measured("mass_mass", 0.2000021), conditions: density(10080) },
  { results: measured("mass_conventionalMass", 5.00001) },
  { results: measured("mass_mass", 2.000003) + measured("mass_conventionalMass", 2) },
];

describe("weights", () => {
  test("become rows that give the pressure of the closed form", () => {
    const rows = rowsOf(SET);
    expect(rows).toEqual([
      ["weight", "true mass / kg", "conventional mass / kg", "density / kg/m3", "uncertainty / mg", "k"],
      ["Piston", 0.2000021, "", 10080, 3, 2],
      ["2", "", 5.00001, 7920, 3, 2],
      ["3", 2.000003, 2, 7920, 3, 2],
    ]);
    const balance = [
      ["A0", "10 mm2"],
      ["gravity", 9.8],
      ["air density", 1.2],
    ];
    const inAir = 0.2000021 * (1 - 1.2 / 10080) + 5.00001 * (1 - 1.2 / 8000) + 2.000003 * (1 - 1.2 / 7920);
    expectNear(pressure(balance, mass(rows, "piston, 2-3")).flat().at(-1), (inAir * 9.8) / 1e-5, { relative: 1e-12 });
  });

  test.each([
    [
      "expandedUnc",
      real(
        1000,
        "\\gram",
        "<si:expandedUnc><si:uncertainty>0.003</si:uncertainty><si:coverageFactor>3</si:coverageFactor></si:expandedUnc>",
      ),
    ],
    [
      "standardMU",
      real(
        1,
        KG,
        "<si:measurementUncertaintyUnivariate><si:standardMU><si:valueStandardMU>1e-6</si:valueStandardMU></si:standardMU></si:measurementUncertaintyUnivariate>",
      ),
    ],
    [
      "coverageInterval",
      real(1, KG, "<si:coverageInterval><si:standardUnc>1e-6</si:standardUnc></si:coverageInterval>"),
    ],
    [
      "a constant",
      "<si:constant><si:value>1</si:value><si:unit>\\kilogram</si:unit><si:uncertainty>1E-6</si:uncertainty></si:constant>",
    ],
    ["a hybrid", `<si:hybrid>${real(2.2046, "|lb")}${real(1, KG, expanded(2e-6))}</si:hybrid>`],
    [
      "a list of one",
      real(1, KG, expanded(2e-6))
        .replace(/(si:\w+)/g, "$1XMLList")
        .replaceAll("realXML", "realListXML"),
    ],
  ])("1 kg with u = 1 mg is read from %s", (_, content) => {
    const [weight] = readMassSet(rowsOf([value(content)])).weights;
    expectNear([weight.mass, weight.uncertainty.absolute], [1, 1e-6], { relative: 1e-14 });
  });

  test("a deviation is added to the nominal mass, and a volume gives the density of the true mass", () => {
    const results = result(
      "conventionalMass",
      nominal(1) + quantity("basic_measurementError", real(-2.5, MG, expanded(0.5))),
    );
    const rows = rowsOf([{ results, conditions: condition("volume", real(400, CM3)) }]);
    expect([rows[1][1], rows[1][3]]).toEqual([0.9999975, 0.5]);
    const [weight] = readMassSet(rows).weights;
    expectNear(weight.mass / weight.density, 400e-6, { relative: 1e-13 });
  });

  test("the type may be in a name, in another language", () => {
    const results = result(
      "",
      quantity("", real(1, KG), "Nennwert") + quantity("", real(1.000002, KG, expanded(3e-6))),
      "Konventioneller Wägewert",
    );
    expect(rowsOf([{ results }]).map((row) => row[1])).toEqual(["conventional mass / kg", 1.000002]);
  });

  test("weights that share a serial number go by their names, and text that is no name is passed over", () => {
    const names = (weights) =>
      rowsOf(weights)
        .slice(1)
        .map(([name]) => name);
    expect(
      names([
        { name: "2 kg", serial: 7 },
        { name: "2 kg *", serial: 7 },
      ]),
    ).toEqual(["2 kg", "2 kg *"]);
    expect(
      names([{ name: "Piston, carbide" }, { name: "Piston gauge weight" }, { name: "Adjustable weight" }]),
    ).toEqual(["Piston", "2", "3"]);
    for (const serial of ["=1+1", "[Site]", "#N/A", "due", "1, 2"]) expect(names([{ serial }])).toEqual(["Weight"]);
  });
});

describe("what is left open is asked", () => {
  const before =
    "<dcc:influenceConditions><dcc:influenceCondition><dcc:status>beforeAdjustment</dcc:status></dcc:influenceCondition></dcc:influenceConditions>";
  test.each([
    ["only called mass", { results: measured("", 1, "Mass") }, "mass-type"],
    ["typed true and named conventional", { results: measured("mass", 1, "Conventional mass") }, "mass-type"],
    ["no density", { conditions: "" }, "density"],
    [
      "the standard's density",
      { conditions: condition("density", real(8000, DENSITY), "Density of the reference") },
      "density",
    ],
    [
      "a limit of density",
      { conditions: condition("density basic_toleranceLimitLower", real(7810, DENSITY)) },
      "density",
    ],
    [
      "the equipment's density",
      {
        conditions: "",
        more: `<dcc:measuringEquipments>${quantity("density", real(8000, DENSITY))}</dcc:measuringEquipments>`,
      },
      "density",
    ],
    ["two densities", { conditions: density(7920) + density(7921) }, "density"],
    ["a density against a volume", { conditions: density(8000) + condition("volume", real(400, CM3)) }, "density"],
    ["no uncertainty", value(real(1, KG)), "uncertainty"],
    ["two results", { results: measured("mass", 1) + measured("mass", 1.00001) }, "result"],
    ["a result before adjustment", value(real(1, KG, expanded(1e-6)) + before), "result"],
  ])("%s", (_, weight, topic) => {
    expect(asked([weight])).toEqual([topic]);
    expect(run(weightsDcc([weight])).standards).toEqual([]);
  });

  test("an answer for one weight goes before one for all, and neither replaces the certificate", () => {
    const answers = [
      { topic: "density", text: "7,9 g/cm3" },
      { topic: "density", weight: "2", text: "2700 kg/m³" },
    ];
    expect(
      rowsOf([{ conditions: "" }, { conditions: "" }, {}], answers)
        .slice(1)
        .map((row) => row[2]),
    ).toEqual([7900, 2700, 7920]);
  });

  test.each([
    ["7950", /needs its unit/],
    ["7.95 kg/m3", /outside the range/],
    ["8 kg", /a density is needed/],
  ])("the density %s is not accepted", (text, problem) => {
    const { questions, standards } = run(weightsDcc([{ conditions: "" }]), [{ topic: "density", text }]);
    expect([questions[0].problem, standards]).toEqual([expect.stringMatching(problem), []]);
  });

  test("two certificates with one name for a weight", () => {
    const files = [weightsDcc([{}], "A"), weightsDcc([{}], "B")];
    expect(run(files).questions).toMatchObject([{ topic: "weight-name", weight: "#2" }]);
    const [{ rows, certificate }] = run(files, [{ topic: "weight-name", weight: "#2", text: "1*" }]).standards;
    expect([rows[1][0], rows[2][0], certificate]).toEqual(["1", "1*", "A, B"]);
  });
});

describe("our own certificates", () => {
  test("that of a balance gives its record, beside the set that others give", () => {
    const { standards } = run([weightsDcc(SET), writeDcc(certificateOf("cross-float"))]);
    expect(standards.map(({ kind, certificate }) => [kind, certificate])).toEqual([
      ["Balance", "SYNTHETIC-001"],
      ["Mass set", "SYNTHETIC-1"],
    ]);
    expect(standards[0].rows.map(([name]) => name)).toEqual(expect.arrayContaining(["A0", "correlation(A0, lambda)"]));
  });

  test("that of a V1600 gives a standard that its function takes from the sheet", async () => {
    const [{ kind, rows, notes }] = run(writeDcc(certificateOf("v1600"))).standards;
    expect(notes.join()).toContain("PB.V1600.PRESSURE");
    const record = await pb(
      "SECTION",
      [[`[${kind}]`, "Mine", ...Array(7).fill(null)], ["certificate", "C-1"], ...rows],
      "Mine",
    );
    const [pressure, area] = [rows[1][1], 1e-6 * rows[2][1]];
    // At the calibration point, p = m·g·(1 − ρa/ρ)/A.
    const load = (pressure * area) / 10 / (1 - 1.2 / 8000);
    const [[own]] = await pb("V1600.PRESSURE", record, load, [["gravity", 10]]);
    expect(own / pressure).toBeCloseTo(1, 9);
  });

  test("that of a gauge is refused as what it is", () =>
    expect(() => run(writeDcc(certificateOf("gauge")))).toThrow(/This is a certificate of pressure for ".*gauge/i));
});

describe("refusals", () => {
  const one = (weight) => weightsDcc([weight]);
  const inResult = (quantities) => one({ results: result("mass", quantities) });
  const kilogram = quantity("measuredValue", real(1, KG, expanded(1e-6)));
  test.each([
    [
      "another instrument",
      one({ name: "Pt100", results: result("", quantity("", real(293, "\\kelvin")), "Temperature") }),
      /^0.xml: This is a certificate of temperature for "Pt100", with the results "Temperature"/,
    ],
    [
      "a load among other results",
      one({ results: measured("", 1) + result("", quantity("", real(1e5, "\\pascal"))) }),
      /of pressure and mass for.*Only certificates of weights/,
    ],
    ["other XML", "<html/>", /root "html", not a digital/],
    [
      "a table",
      one(
        value(
          "<si:realListXMLList><si:valueXMLList>1 2</si:valueXMLList><si:unitXMLList>\\kilogram</si:unitXMLList></si:realListXMLList>",
        ),
      ),
      /certificate of mass for "Weight".*table of 2 values/,
    ],
    ["a result of no item", weightsDcc([{}, { refId: "" }]), /which one of the 2 items/],
    ["an unknown unit", one(value(real(1, "\\pound"))), /"\\pound" is not a D-SI unit/],
    ["a decimal comma", one(value(real("1,000", KG))), /"1,000" is not one number/],
    ["a value far from the nominal", inResult(nominal(2) + kilogram), /nominal one is 2 kg/],
    [
      "a deviation that disagrees",
      inResult(nominal(1) + kilogram + quantity("measurementDeviation", real(5, MG))),
      /give 1.000005 kg/,
    ],
    ["a deviation alone", inResult(quantity("measurementDeviation", real(5, MG))), /no nominal mass/],
    [
      "masses that the density does not join",
      one({ results: measured("mass", 1) + measured("conventionalMass", 1), conditions: density(2700) }),
      /Check the density/,
    ],
    ["one certificate twice", [one({}), one({})], /as 0.xml has/],
    ["too many items", weightsDcc(Array(201).fill({})), /201 items are more than the limit/],
  ])("%s", (_, text, message) => expect(() => run(text)).toThrow(message));

  test("damage gives a refusal, a question, or rows that the functions take", () => {
    const pieces = weightsDcc(SET)
      .split(/(<[^>]*>)/)
      .filter(Boolean);
    const junk = fc.oneof(
      fc.constantFrom("", "0", "-1", "1e999", "1e-300", "NaN", "&x;", "__proto__", "\\one", "1 2", ...pieces),
      fc.string(),
    );
    const tags = [...new Set(pieces.join("").match(/(?<=<)\w+:\w+/g))];
    const outcomes = new Set();
    fc.assert(
      fc.property(
        fc.nat(pieces.length - 1),
        junk,
        fc.option(fc.tuple(fc.constantFrom(...tags), fc.constantFrom(...tags)), { freq: 2 }),
        (at, text, swap) => {
          const xml = swap
            ? pieces.join("").replace(new RegExp(`${swap[0]}\\b`, "g"), swap[1])
            : pieces.with(at, text).join("");
          let standards;
          try {
            ({ standards } = run(xml));
          } catch (error) {
            return outcomes.add("refused") && isRefusal(error);
          }
          outcomes.add(standards.length > 0 ? "read" : "asked");
          return standards.every(({ rows }) =>
            rows.slice(1).every(([name]) => mass(rows, name).flat().some(Number.isFinite)),
          );
        },
      ),
      { numRuns: 400, seed: 1 },
    );
    expect([...outcomes].sort()).toEqual(["asked", "read", "refused"]);
  });
});

describe("crossfloat import", () => {
  const open = scratchFile("open.xml", weightsDcc([{ results: measured("", 1.00000000012), conditions: "" }]));

  test("names the flags that it needs, and then prints all digits", () => {
    const first = crossfloat("import", open, "--json");
    expect([first.status, first.stdout]).toEqual([1, ""]);
    expect(first.stderr).toMatch(/--mass-type "1=true"[^]*--density "1=…"/);
    const { stdout } = crossfloat("import", open, "--mass-type", "true", "--density", "1=7950 kg/m3");
    expect(stdout).toMatch(/^\[Mass set\].*\ncertificate +SYNTHETIC-1\nweight.*\n1 +1.00000000012 +7950 +3 +2\n$/);
  });

  test.each(["json", "csv"])("prints %s that PB.MASS takes", (form) => {
    const rows = scratchFile(
      `set.${form}`,
      crossfloat("import", scratchFile("set.xml", weightsDcc(SET)), `--${form}`).stdout,
    );
    const table = JSON.parse(crossfloat("call", "PB.MASS", `@${rows}`, "piston, 3", "--json").stdout);
    expectNear(table[1].find(Number.isFinite), 2.2000051, { relative: 1e-14 });
  });

  test("refuses a flag that would change nothing", () => {
    const { status, stderr } = crossfloat("import", scratchFile("set.xml", weightsDcc(SET)), "--density", "8000 kg/m3");
    expect([status, stderr]).toEqual([1, expect.stringMatching(/answers nothing that is open/)]);
  });
});
