import fc from "fast-check";
import { pb } from "../../scripts/formulas";
import { writeDcc } from "../../src/certificate/dcc";
import { balanceFromDcc } from "../../src/dcc/balance";
import { parseXml } from "../../src/dcc/xml";
import { jobCertificate } from "../../src/jobs/certificates";
import { isRefusal } from "../../src/refusal";
import { certificateOf, exampleJob, type } from "../support/certificates";
import { quickOr } from "../support/long";

const imported = (xml) => balanceFromDcc(parseXml(xml));
const USE = [
  ["gravity", 9.81],
  ["temperature", 23],
];

/** The pressure and its uncertainty by two records agree to a hundredth of that uncertainty. */
async function expectAlike(model, records, points) {
  for (const point of points) {
    const [[p, u], [ownP, ownU]] = await Promise.all(
      records.map(async (record) => {
        const budget = await pb("BUDGET", model, [...record, ...USE], point);
        return ["Result", "Combined uncertainty"].map((name) => budget.find((row) => row[0] === name)[1]);
      }),
    );
    expect(Math.abs(p - ownP)).toBeLessThan(ownU / 100);
    expect(Math.abs(u / ownU - 1)).toBeLessThan(0.01);
  }
}

test.each([
  ["constant", "MPa"],
  ["linear", "psi"],
  ["linear with tare", "bar"],
  ["quadratic", "kPa"],
])("the %s model, certified in %s, gives the same pressures after its import", async (model, unit) => {
  const call = exampleJob("cross-float");
  type(call.inputs, "Setup", { model, unit });
  const { record, ...about } = imported(writeDcc(jobCertificate(call)));
  expect(about).toEqual({
    name: "Pressure balance SYNTHETIC-0042",
    certificate: "SYNTHETIC-001",
    laboratory: "Synthetic laboratory",
    isV1600: false,
  });
  const own = await pb("JOB", call.job, call.inputs, call.standards, "Balance record");
  const correlations = (rows) => rows.filter(([name]) => /^correlation/.test(name)).sort();
  expect(correlations(record).map(([name, r]) => [name, r])).toEqual(
    correlations(own).map(([name, r]) => [name, expect.closeTo(r, 5)]),
  );
  // The certificate has four digits of each uncertainty.
  for (const [, value, , uncertainty] of record.slice(1)) {
    expect(Number(value.toPrecision(10))).toBe(value);
    expect(Number(Number(uncertainty).toPrecision(4))).toBe(Number(uncertainty));
  }
  await expectAlike("pressure", [record, own], [3, 12, 24]);
});

test("a force-pressure balance brings its transducer along", async () => {
  const call = exampleJob("force-pressure-balance");
  const own = await pb("JOB", call.job, call.inputs, call.standards, "Balance record");
  await expectAlike("fpb", [imported(writeDcc(jobCertificate(call))).record, own], [0.3, 1.8]);
});

test("a V1600 gives the same pressures after its import", async () => {
  const call = exampleJob("v1600");
  const own = await pb("JOB", call.job, call.inputs, call.standards, "Device record");
  const { record, isV1600 } = imported(writeDcc(jobCertificate(call)));
  expect(isV1600).toBe(true);
  expect(record).toContainEqual(["reference temperature", 20, "°C", "", "", "", ""]);
  await expectAlike("v1600", [record, [...own, ["qc", 0.0012, "", "10 %", 2]]], [0.001, 0.06, 0.15]);
});

test("the certificate of a gauge holds no balance", () =>
  expect(imported(writeDcc(certificateOf("gauge")))).toBeUndefined());

test("a draft is refused", () => {
  expect(() => imported(writeDcc(certificateOf("cross-float", { signatory: null })))).toThrow(
    /is a draft.*Authorised by/,
  );
});

test.each([
  ["force-pressure-balance", "fpb", 1],
  ["v1600", "v1600", 0.06],
])("damage to the record of %s gives a refusal, or finite numbers", async (job, model, point) => {
  // Its other results are not read.
  const xml = writeDcc(certificateOf(job)).replace(/(<dcc:results>)[^]*(<dcc:result refType="\w+Record")/, "$1$2");
  const pieces = xml.split(/(<[^>]*>)/).filter((piece) => piece.trim());
  const start = pieces.indexOf("<dcc:results>");
  const texts = pieces.flatMap((piece, i) => (i > start && (piece[0] !== "<" || piece.includes("refType")) ? [i] : []));
  const junk = fc.oneof(
    fc.constantFrom("", "0", "-1", "1e308", "1e999", "1e-320", "1.2.3", "NaN", "constructor", "response", "\\one"),
    fc.constantFrom(...texts.map((i) => pieces[i])),
    fc.string(),
  );
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...texts), junk, async (at, text) => {
      try {
        const record = imported(pieces.with(at, text).join(""))?.record;
        if (!record) return;
        expect(record.flat().filter((cell) => typeof cell !== "string" && !Number.isFinite(cell))).toEqual([]);
        await pb("BUDGET", model, [...record, ...USE], point);
        outcomes.add("read");
      } catch (error) {
        if (!isRefusal(error)) throw error;
        outcomes.add("refused");
      }
    }),
    { seed: 15, numRuns: quickOr(100, 3000) },
  );
  expect([...outcomes].sort()).toEqual(["read", "refused"]);
});

describe("an altered record is refused", () => {
  const xml = writeDcc(certificateOf("cross-float"));
  test.each([
    [/(<si:label>A0<[^]*?)\\metre/, "$1\\milli\\metre", /A0: its unit is not/],
    [/(<si:valueStandardMU>)/, "$11", /contradicts the uncertainty of "A0"/],
    [/(<si:label>A0<[^]*?<si:value>)[^<]*/, "$1NaN", /A0: "NaN" is not a number/],
    [/<si:value>-([^<]*<\/si:value>\s*<si:unit>\\metre\\tothe\{2\}\\pascal)/, "<si:value>$1", /not symmetric/],
    [/<si:column>[^]*?<\/si:column>/, "", /one row and one column/],
    ["crossfloat_covariance", "other", /must have one covariance matrix/],
    [/si:standardMU>/g, "si:expandedMU>", /not as Crossfloat writes it/],
    ["<si:label>surface tension", "<si:label>gravity", /"gravity" is no field of a balance/],
  ])("%s", (pattern, replacement, message) =>
    expect(() => imported(xml.replace(pattern, replacement))).toThrow(message),
  );
});
