/** An input that Crossfloat will not turn into a number. The message names the cause and, where it can, the remedy. */
export class Refusal extends Error {
  override name = "Refusal";
}

export function refuse(message: string): never {
  throw new Refusal(message);
}

/** Goes by name, since an error loses its class on the way back from a worker. */
export function isRefusal(error: unknown): error is Refusal {
  return (error as Error | undefined)?.name === "Refusal";
}

/** The same refusal, with the place that it came from in front. An argument is named once. Other errors pass unchanged. */
export function placed(place: string, error: unknown): unknown {
  if (!isRefusal(error) || error.message.startsWith(`${place}, `)) return error;
  const argument = `${place.split(",")[0]}: `;
  return new Refusal(`${place}: ${error.message.slice(error.message.startsWith(argument) ? argument.length : 0)}`);
}

export function within<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw placed(place, error);
  }
}

export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}

/** A value as a message quotes it. */
export function show(value: unknown, digits = 7): string {
  if (typeof value !== "number") {
    const text = String(value);
    return `"${text.length > 60 ? `${text.slice(0, 57)}…` : text}"`;
  }
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return Number.isFinite(size) && size !== 0 && (size >= 1e7 || size < 1e-4)
    ? rounded.toExponential().replace("e+", "e")
    : String(rounded);
}

export function showPressure(pascals: number, digits = 5): string {
  return Math.abs(pascals) >= 1e5 ? `${show(pascals / 1e6, digits)} MPa` : `${show(pascals, digits)} Pa`;
}

export function showMillimetres(metres: number): string {
  return `${show(metres * 1e3)} mm`;
}
