// The points of a cross-float as a function of their uncertain inputs.
import { Cache } from "../cache";
import { measurementModel, Uncertain, type Measured, type ModelOf } from "../uncertainty/measured";
import { areaCoefficients, type AreaModel } from "./area-fit";
import { crossfloatEquation, type CrossfloatPoint, type FloatedArea } from "./crossfloat";

/** How many points and how many fits are remembered. */
const [POINTS_KEPT, FITS_KEPT] = [50_000, 5_000];

function fitted(areas: readonly FloatedArea[], model: AreaModel): number[] {
  return areaCoefficients(
    areas.map(({ pressure }) => pressure),
    areas.map(({ area }) => area),
    model,
  );
}

/**
 * Every budget of a cross-float moves the same inputs by the same steps, whatever its measurand and its model. So what one
 * or two moved inputs give is remembered. A draw of Monte Carlo moves them all, and is not.
 */
export class FloatedSeries {
  /** Those that were listed, then the others that the points hold. */
  readonly quantities: Uncertain[];
  private readonly model: ModelOf<FloatedArea[]>;
  private readonly areas = new Cache<string, FloatedArea[]>(POINTS_KEPT, ({ length }) => length);
  private readonly fits = new Cache<string, readonly number[]>(FITS_KEPT);

  constructor(points: Measured<CrossfloatPoint>[], listed?: readonly Uncertain[]) {
    this.model = measurementModel((all: CrossfloatPoint[]) => all.map(crossfloatEquation), points, { listed });
    this.quantities = this.model.inputs.map((input) => new Uncertain(input.value, [[input, 1]]));
  }

  /** Whether the points depend on the input of that index. */
  holds(index: number): boolean {
    return index < this.quantities.length && !this.model.unused?.includes(index);
  }

  /** @param values Of its quantities. Any that follow them do not count. */
  coefficients(model: AreaModel, values: readonly number[]): readonly number[] {
    const key = this.keyOf(values);
    if (key === undefined) return fitted(this.model.evaluate(values), model);
    return this.fits.get(model + key, () =>
      fitted(
        this.areas.get(key, () => this.model.evaluate(values)),
        model,
      ),
    );
  }

  private keyOf(values: readonly number[]): string | undefined {
    let [key, moved] = ["", 0];
    for (let i = 0; i < this.quantities.length; i++) {
      if (values[i] === this.quantities[i].value || !this.holds(i)) continue;
      if (++moved > 2) return undefined;
      key += `,${i}:${values[i]}`;
    }
    return key;
  }
}
