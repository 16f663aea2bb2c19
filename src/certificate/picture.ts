// Whether a logo's file is whole. A PDF takes most pictures without decoding them, so only its reader would see the damage.
import { crc32 } from "../crc32";
import { LIMITS } from "../limits";
import { refuse } from "../refusal";

export const DAMAGED = "The logo is damaged. Save it again as a PNG or a JPEG.";

function checkPng(bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: string[] = [];
  for (let at = 8; chunks.at(-1) !== "IEND";) {
    const end = at + 12 <= bytes.length ? at + 8 + view.getUint32(at) : Infinity;
    if (end + 4 > bytes.length || crc32(bytes.subarray(at + 4, end)) !== view.getUint32(end)) refuse(DAMAGED);
    chunks.push(String.fromCharCode(...bytes.subarray(at + 4, at + 8)));
    at = end + 4;
  }
  if (chunks[0] !== "IHDR" || !chunks.includes("IDAT")) refuse(DAMAGED);
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  if (width * height > LIMITS.logoPixels)
    refuse(`The logo has ${width} × ${height} pixels, which is more than ${LIMITS.logoPixels}. Save it smaller.`);
}

/** It has no checksum, but one that was cut off has no end after its last scan. */
function checkJpeg(bytes: Uint8Array): void {
  const last = (marker: number): number => bytes.findLastIndex((byte, i) => byte === marker && bytes[i - 1] === 0xff);
  const [scan, end] = [last(0xda), last(0xd9)];
  if (scan < 0 || end < scan) refuse(DAMAGED);
}

export function pictureType(bytes: Uint8Array): "png" | "jpeg" {
  const startsWith = (...signature: number[]): boolean => signature.every((byte, i) => bytes[i] === byte);
  if (startsWith(137, 80, 78, 71, 13, 10, 26, 10)) {
    checkPng(bytes);
    return "png";
  }
  if (!startsWith(255, 216, 255)) refuse("The logo must be a PNG or a JPEG.");
  checkJpeg(bytes);
  return "jpeg";
}
