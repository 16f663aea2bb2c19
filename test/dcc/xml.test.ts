import fc from "fast-check";
import { parseDsiUnit } from "../../src/dcc/dsi-unit";
import { childrenAt, descendants, parseXml, textAt } from "../../src/dcc/xml";
import { LIMITS } from "../../src/limits";
import { isRefusal } from "../../src/refusal";
import { checkDimension, parseUnit, toSI } from "../../src/units/unit";

describe("the XML reader", () => {
  test("drops prefixes and comments, and keeps text as text", () => {
    const root = parseXml(
      `<p:a xmlns:p="x" p:id="1"><!-- <b>no</b> --><p:b> 007 </p:b><b>&lt;&#xB5;<![CDATA[&amp;]]></b><c><b/></c></p:a>`,
    );
    expect({ ...root.attributes }).toEqual({ id: "1" });
    expect(childrenAt(root, "b").map((node) => node.text)).toEqual(["007", "<µ&amp;"]);
    expect(descendants(root, "b")).toHaveLength(3);
    expect(textAt(root, "c", "b")).toBeUndefined();
  });

  test.each([
    ["UTF-8 with a mark", Buffer.from("\ufeff<a>ü</a>")],
    ["UTF-16", Buffer.from('\ufeff<?xml version="1.0" encoding="UTF-8"?><a>ü</a>', "utf16le")],
    ["UTF-16, big end first", Buffer.from("\ufeff<a>ü</a>", "utf16le").swap16()],
    ["Latin-1", Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>ü</a>', "latin1")],
    ["UTF-8 that says UTF-16", Buffer.from('\n<?xml version="1.0" encoding="utf-16"?><a>ü</a>')],
  ])("reads %s", (_, bytes) => expect(parseXml(bytes).text).toBe("ü"));

  test.each([
    ["an entity", '<!DOCTYPE a [<!ENTITY x "xx"><!ENTITY y "&x;&x;">]><a>&y;</a>', /DOCTYPE/],
    ["an external entity", '<!DOCTYPE a [<!ENTITY x SYSTEM "absent.txt">]><a>&x;</a>', /DOCTYPE/],
    ["an undeclared entity", "<a>&constructor;</a>", /undefined entity/],
    ["depth", "<a>".repeat(100_000), /more than 64 elements deep/],
    ["breadth", `<a>${"<b/>".repeat(LIMITS.xmlParts)}</a>`, /elements and attributes/],
    ["size", new Uint8Array(LIMITS.xmlBytes + 1), /more than the limit/],
    ["a cut file", "<a>\n<b>1.00", /damaged at line 2/],
    ["two roots", "<a/><a/>", /only one root/],
    ["a PDF", Buffer.from("%PDF-1.7"), /is a PDF/],
    ["a wrong encoding", Buffer.from("<a>ü</a>", "latin1"), /save it as UTF-8/],
    ["nothing", " ", /empty/],
  ])("refuses %s", (_, source, message) => expect(() => parseXml(source)).toThrow(message));
});

/** Whether a parser gives what is expected of it, or else a refusal. */
function isSound(parse) {
  try {
    return parse();
  } catch (error) {
    return isRefusal(error);
  }
}

test("damaged bytes give a tree or a refusal", () => {
  const text = '<?xml version="1.0" encoding="UTF-8"?><p:a id="1"><b>µ &amp; <![CDATA[x]]></b><!-- c --><b/></p:a>';
  const files = fc.constantFrom(Buffer.from(text), Buffer.from(`\ufeff${text}`, "utf16le"));
  fc.assert(
    fc.property(files, fc.nat(), fc.nat(3), fc.uint8Array({ maxLength: 4 }), (file, place, cut, junk) => {
      const at = place % file.length;
      return isSound(() => parseXml(Buffer.concat([file.subarray(0, at), junk, file.subarray(at + cut)])).name !== "");
    }),
    { seed: 15, numRuns: 1000 },
  );
});

describe("D-SI units", () => {
  test("any run of terms gives a finite factor or a refusal", () => {
    const words = [
      "per",
      "kilo",
      "femto",
      "gram",
      "degreecelsius",
      "tothe{99}",
      "tothe(-3)",
      "tothe{0}",
      "constructor",
      "",
    ];
    const term = fc.oneof(fc.constantFrom(...words.map((word) => `\\${word}`)), fc.string({ maxLength: 2 }));
    fc.assert(
      fc.property(fc.array(term, { maxLength: 5 }), (terms) =>
        isSound(() => Number.isFinite(Math.log(parseDsiUnit(terms.join("")).factor))),
      ),
      { seed: 15, numRuns: 1000 },
    );
  });

  test.each([
    ["\\milli\\metre\\tothe{2}", "m2", 1e-6],
    ["\\kilogram\\metre\\tothe(-3)", "kg/m3", 1],
    ["\\gram\\per\\centi\\metre\\tothe{3}", "kg/m3", 1000],
    ["/kilogram", "kg", 1],
    ["\\kilo\\gram", "kg", 1],
    ["\\micro\\gram", "kg", 1e-9],
    ["\\mega\\pascal\\tothe{-1}", "1/Pa", 1e-6],
    ["\\kilogram\\metre\\tothe{-1}\\second\\tothe{-2}", "Pa", 1],
    ["\\kelvin\\tothe{-1}", "1/K", 1],
    ["\\degreeCelsius", "°C", 1],
    ["\\kelvin", "°C", -272.15],
    ["\\one", "1", 1],
  ])("%s", (text, si, value) => expect(toSI(1, checkDimension(parseDsiUnit(text), parseUnit(si)))).toBe(value));

  test.each([
    "",
    "kg",
    "\\milli",
    "\\tothe{2}",
    "\\metre\\tothe{2}\\tothe{2}",
    "\\metre\\per",
    "\\milli\\kilo\\gram",
    "\\furlong",
  ])("refuses %j", (text) => expect(() => parseDsiUnit(text)).toThrow(/not a D-SI unit/));
});
