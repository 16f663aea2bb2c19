// A point of a cross-float that does not belong with the others, as after a wrong weight or trim.
import { AREA_MODELS, type AreaModel } from "../../balance/area-fit";
import type { FloatedArea } from "../../balance/crossfloat";
import { furthestPoint } from "../../fitting/outlier";
import { refuse, show } from "../../refusal";
import { tailProbability } from "../../uncertainty/coverage";

/** No distortion or tare changes an area by this share. */
const IMPOSSIBLE = 0.03;
/** Scatter alone gives a point this far out in one calibration of a thousand. Under 1 ppm, none is worth a note. */
const [CHANCE, LEAST] = [1e-3, 1e-6];
/** Beyond this share of the area, and this many times the others' scatter, it is no reading to certify. */
const GROSS = { share: 2e-5, t: 20 };

export interface StrayPoint {
  index: number;
  /** From the fit of the others, as a share of its area. */
  share: number;
  isGross: boolean;
}

/** @param places Of each point. */
export function checkAreas(points: readonly FloatedArea[], places: readonly string[]): void {
  const middle = Float64Array.from(points, ({ area }) => area).sort()[points.length >> 1];
  const index = points.findIndex(({ area }) => Math.abs(area / middle - 1) > IMPOSSIBLE);
  if (index >= 0)
    refuse(
      `${places[index]}: its area is ${show(1e6 * points[index].area, 5)} mm², and the median of all is ${show(1e6 * middle, 5)} mm². Check its loads.`,
    );
}

export function strayPoint(points: readonly FloatedArea[], model: AreaModel): StrayPoint | undefined {
  const point = furthestPoint(
    points.map(({ pressure }) => pressure),
    points.map(({ area }) => area),
    AREA_MODELS[model],
  );
  if (!point || points.length * tailProbability(point.t, point.dof) > CHANCE) return undefined;
  const share = Math.abs(point.departure / points[point.index].area);
  return share < LEAST
    ? undefined
    : { index: point.index, share, isGross: share > GROSS.share && Math.abs(point.t) > GROSS.t };
}
