import { refuse } from "./refusal";

/** The largest inputs that are accepted. docs/limits.md explains them. */
export const LIMITS = {
  rows: 100_000,
  cells: 1_000_000,
  textLength: 2_000,
  pressuresPerSolve: 1_000,
  profilePoints: 20_000,
  generatrices: 72,
  keypoints: 400,
  elementsPerBody: 40_000,
  studyPoints: 2_500,
  unknowns: 6,
  identifyRows: 100,
  oilRows: 500,
  weights: 200,
  fitTerms: 15,
  uncertainInputs: 250,
  budgetPoints: 10_000,
  calibrationPoints: 1_000,
  draws: 2_000_000,
  femDraws: 100_000,
  adaptiveFemDraws: 1_000_000,
  expressionDepth: 64,
  logoBytes: 200_000,
  logoPixels: 16_000_000,
  fileBytes: 20_000_000,
  unzippedBytes: 100_000_000,
  xmlBytes: 10_000_000,
  xmlParts: 200_000,
  xmlDepth: 64,
} as const;

export function checkLimit(count: number, limit: keyof typeof LIMITS, what: string): void {
  if (count > LIMITS[limit]) refuse(`${count} ${what} are more than the limit of ${LIMITS[limit]}.`);
}
