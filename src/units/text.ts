const SUPERSCRIPTS = /[⁺⁻⁰¹²³⁴-⁹]+/g;
/** Words of printable ASCII, parted by single spaces. */
const PLAIN = /^[!-~]+(?: [!-~]+)*$/;

/** One spelling for what keyboards and word processors vary: spaces, minus signs, micro, degrees and exponents. */
export function plainText(text: string): string {
  if (PLAIN.test(text)) return text;
  return text
    .replace(SUPERSCRIPTS, (run) => `^${run.normalize("NFKC")}`)
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[‘’]/g, "'")
    .replace(/μ/g, "u")
    .replace(/\s+/g, " ")
    .trim();
}
