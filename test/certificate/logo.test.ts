import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { sheetFileOf } from "../../files/book";
import { crc32 } from "../../src/crc32";
import { logoOf, logoSheet, readLogo } from "../../src/certificate/logo";
import { checkLogo } from "../../src/certificate/pdf";
import { isRefusal } from "../../src/refusal";
import { ROOT } from "../support/command";

const PNG = readFileSync(join(ROOT, "taskpane/assets/icon-80.png"));
/** Eight by eight grey pixels. */
const JPEG = Buffer.from(
  "/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAgGBgcGBQgHBwcJCQgKDBQNDAsLDBkSEw8UHRofHh0aHBwgJC4nICIsIxwcKDcpLDAxNDQ0Hyc5PTgyPC4zNDL/wAALCAAIAAgBAREA/8QAFAABAAAAAAAAAAAAAAAAAAAABv/EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEAAD8AMv/Z",
  "base64",
);

const word = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
function chunk(name, data = Buffer.alloc(0)) {
  const body = Buffer.concat([Buffer.from(name), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}
/** A square PNG whose checksums are right, whatever it holds. */
const png = (side, [depth, colours, interlace], data) =>
  Buffer.concat([
    PNG.subarray(0, 8),
    chunk("IHDR", Buffer.concat([word(side), word(side), Buffer.from([depth, colours, 0, 0, interlace])])),
    chunk("IDAT", data),
    chunk("IEND"),
  ]);

const outcomeOf = async (bytes) => {
  try {
    await checkLogo(logoOf(bytes));
    return "taken";
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return error.message;
  }
};

test.each([
  ["a PNG", PNG, /taken/],
  ["a JPEG", JPEG, /taken/],
  ["a GIF", Buffer.from("GIF89a"), /PNG or a JPEG/],
  ["a large file", Buffer.alloc(200_001), /limit of 200000/],
  ["a large picture", png(30_000, [8, 6, 0], deflateSync("")), /30000 × 30000 pixels/],
  ["a picture of no size", png(0, [8, 2, 0], deflateSync("")), /damaged/],
  ["pixels that do not unpack", png(4, [8, 6, 0], Buffer.from("not deflated")), /damaged/],
])("%s", async (_, bytes, outcome) => expect(await outcomeOf(bytes)).toMatch(outcome));

test("a file that was cut off is refused, and so is a PNG with any byte changed", () => {
  const isRefused = (bytes) => expect(() => logoOf(bytes)).toThrow(/logo is damaged|PNG or a JPEG/);
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 255 }), (place, bits) => {
      for (const file of [PNG, JPEG]) isRefused(file.subarray(0, place % file.length));
      isRefused(PNG.map((byte, i) => (i === place % PNG.length ? byte ^ bits : byte)));
    }),
    { seed: 15 },
  );
});

test("junk within a file is taken or refused, and never crashes the PDF's code", async () => {
  const jpegs = fc.tuple(fc.nat(JPEG.length - 1), fc.nat(255)).map(([at, byte]) => JPEG.with(at, byte));
  const form = fc.tuple(fc.constantFrom(1, 8, 16, 3), fc.constantFrom(0, 2, 3, 4, 6, 9), fc.nat(1));
  const data = fc.tuple(fc.uint8Array(), fc.boolean()).map(([junk, packed]) => (packed ? deflateSync(junk) : junk));
  const pngs = fc.tuple(fc.nat(3), form, data).map((parts) => png(...parts));
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.oneof(jpegs, pngs), async (bytes) => void outcomes.add(await outcomeOf(bytes))),
    { seed: 15, numRuns: 60 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(["taken", expect.stringMatching(/damaged/)]));
});

test("a logo's sheet that was edited is refused", () => {
  const logo = logoOf(PNG);
  const swapped = logo.slice(0, 300) + (logo[300] === "A" ? "B" : "A") + logo.slice(301);
  for (const edited of [swapped, logo.slice(0, -1), logo.slice(0, 402), logo.replace("png", "jpeg"), "junk"])
    expect(() => readLogo([sheetFileOf("Logo", logoSheet(edited))])).toThrow(/"Logo" was edited/);
});
