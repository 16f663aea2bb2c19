// A screenshot with a palette of 256 colours, which takes less than half the bytes.
import { crc32, deflateSync } from "node:zlib";

const SIGNATURE = Buffer.from([137, 80, 78, 71, 13, 10, 26, 10]);
const COLOURS = 256;

const channels = (colour) => [colour & 255, (colour >> 8) & 255, (colour >> 16) & 255];
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

function word(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

/** The browser decodes its own picture. */
async function pixelsOf(page, png) {
  const url = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const reader = new FileReader();
    reader.readAsDataURL(new Blob([context.getImageData(0, 0, image.width, image.height).data]));
    return new Promise((done) => (reader.onload = () => done(reader.result)));
  }, png.toString("base64"));
  return new Uint32Array(Uint8Array.from(Buffer.from(url.split(",")[1], "base64")).buffer);
}

/** Each next entry is the colour that is worst served so far, by its distance and its share of the picture. */
function paletteOf(pixels) {
  const colours = new Map();
  for (const pixel of pixels) {
    if (!colours.has(pixel)) colours.set(pixel, { rgb: channels(pixel), count: 0, miss: 255, index: 0 });
    colours.get(pixel).count++;
  }
  const [all, palette] = [[...colours.values()], []];
  const need = ({ count, miss }) => count * miss * miss;
  while (palette.length < COLOURS) {
    const { rgb } = all.reduce((worst, one) => (need(one) > need(worst) ? one : worst));
    for (const one of all) {
      const miss = distance(one.rgb, rgb);
      if (miss < one.miss) Object.assign(one, { miss, index: palette.length });
    }
    palette.push(rgb);
  }
  return { palette, indexOf: (pixel) => colours.get(pixel).index };
}

export async function smallScreenshot(page) {
  const { width, height } = page.viewportSize();
  const pixels = await pixelsOf(page, await page.screenshot());
  const { palette, indexOf } = paletteOf(pixels);
  // Each row starts with a byte that names its filter: none.
  const rows = Buffer.alloc((width + 1) * height);
  pixels.forEach((pixel, i) => (rows[i + 1 + Math.floor(i / width)] = indexOf(pixel)));
  return Buffer.concat([
    SIGNATURE,
    chunk("IHDR", Buffer.concat([word(width), word(height), Buffer.from([8, 3, 0, 0, 0])])),
    chunk("PLTE", Buffer.from(palette.flat())),
    chunk("IDAT", deflateSync(rows, { level: 9 })),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
