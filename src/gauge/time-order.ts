// Readings in the order in which they were taken, as points and series.
import { refuse, showPressure } from "../refusal";
import { range } from "../statistics";

/** Pressures within this share of the range are the same point. */
const SAME_POINT = 0.01;

/** Whether the pressures turn back and come to an earlier one again. */
export function isInTimeOrder(pressures: readonly number[]): boolean {
  const near = SAME_POINT * range(pressures);
  const steps = pressures.slice(1).map((p, i) => (Math.abs(p - pressures[i]) > near ? Math.sign(p - pressures[i]) : 0));
  const turn = steps.indexOf(-(steps.find(Boolean) ?? NaN));
  return turn > 0 && pressures.slice(0, turn).some((p) => Math.abs(p - pressures[turn + 1]) <= near);
}

/**
 * For each series, the index of the reading at each point of the first. The series go out and come back in turn, and a
 * reading at a turn that was not repeated serves both.
 */
export function seriesInTime(pressures: readonly number[]): (number | undefined)[][] {
  const near = SAME_POINT * range(pressures);
  const runs: number[][] = [[0]];
  let direction = 0;
  for (let i = 1; i < pressures.length; i++) {
    const change = pressures[i] - pressures[i - 1];
    const step = Math.abs(change) > near ? Math.sign(change) : 0;
    const run = runs[runs.length - 1];
    if (step === 0) runs.push([i]);
    else if (run.length > 1 && step !== direction) runs.push([i - 1, i]);
    else run.push(i);
    if (step !== 0) direction = step;
  }
  const points = runs[0].map((i) => pressures[i]);
  const outward = Math.sign(points[points.length - 1] - points[0]);
  return runs.map((run, r) => {
    const at = run.map((i) => points.findIndex((p) => Math.abs(p - pressures[i]) <= near));
    const stray = run.find((_, k) => at[k] < 0);
    if (stray !== undefined) refuse(`${showPressure(pressures[stray])} is not among the points of the first series.`);
    const way =
      run.length > 1 ? Math.sign(pressures[run[1]] - pressures[run[0]]) : r === runs.length - 1 ? undefined : 0;
    if (way !== undefined && way !== (r % 2 === 0 ? outward : -outward))
      refuse(
        `The series that starts at ${showPressure(pressures[run[0]])} does not turn back from the one before it. Give each series a column of its own.`,
      );
    if (r % 2 === 1 && run.length === 2 && points.length > 2 && at[1] === 0)
      refuse(
        `After ${showPressure(pressures[run[0]])} the readings go straight back to the start, so no series falls. Give each series a column of its own.`,
      );
    return points.map((_, point) => run[at.indexOf(point)]);
  });
}
