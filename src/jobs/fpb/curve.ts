// The transducer's curve with the uncertainty of each point: figure 6 of the paper.
import { transducerForce } from "../../balance/transducer";
import type { ResultGrid } from "../../cells/grid";
import { resultTable } from "../../cells/results";
import type { FittedTransducer } from "./calibration";

export function curveTable({ reading, fit }: FittedTransducer, units: unknown): ResultGrid {
  const points = reading.results.map((result) => ({
    ...result,
    fitted: transducerForce(fit.coefficients, result.deflection),
  }));
  return resultTable(
    points,
    [
      { title: "Response", unit: "mV/V", value: (point) => point.deflection },
      { title: "Force", unit: "N", value: (point) => point.force },
      { title: "Fitted force", unit: "N", value: (point) => point.fitted },
      { title: "U(F)", unit: "N", fine: true, value: (point) => 2 * point.uncertainty * point.force },
      { title: "Interpolation error", shownIn: "%", value: (point) => point.force / point.fitted - 1 },
      { title: "Relative U", shownIn: "%", value: (point) => 2 * point.uncertainty },
    ],
    units,
  );
}
