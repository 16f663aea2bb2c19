import { GAUSS_LINE } from "../quadrature";
import { refuse, within } from "../refusal";
import { createChannel, resistance, type Channel } from "./channel";
import type { GapProfile } from "./generatrices";
import { commonSpan } from "./wall";

/** The absolute pressures at the two ends of the gap, in Pa or any other unit. */
export interface GasPressures {
  inlet: number;
  outlet: number;
}

/** No stretch of the quadrature spans more than this in the logarithm of the gap, or in the fraction of the drop. */
const PIECE = 0.02;

/**
 * The effective area of rigid walls in m², A = (π/P) ∫ r R (−dp) (Dadson, Lewis and Peggs 1982).
 * In a liquid p falls in proportion to ∫ dz/h³, and in an ideal gas p² does.
 * The integral is taken over pressure, where it is smooth even for a gas that flows into vacuum.
 */
export function dadsonArea({ z, piston, bore }: Channel, gas?: GasPressures): number {
  // The resistance between each station and the outlet.
  const remaining = new Float64Array(z.length);
  for (let i = z.length - 2; i >= 0; i--)
    remaining[i] = remaining[i + 1] + resistance(z[i + 1] - z[i], bore[i] - piston[i], bore[i + 1] - piston[i + 1]);
  const total = remaining[0];

  // With x = (p − outlet)/P, the remaining resistance is total · x (1 − c + c x): c is 0 for a liquid, 1 for vacuum.
  const c = gas ? (gas.inlet - gas.outlet) / (gas.inlet + gas.outlet) : 0;
  const levelAt = (left: number): number =>
    left <= 0 ? 0 : (2 * (left / total)) / (1 - c + Math.sqrt((1 - c) ** 2 + (4 * c * left) / total));

  const nominal = piston[0] * bore[0];
  let excess = 0;
  for (let i = 0; i + 1 < z.length; i++) {
    const a = bore[i] - piston[i];
    const b = bore[i + 1] - piston[i + 1];
    const length = z[i + 1] - z[i];
    if (length === 0) continue;
    const pieces = Math.ceil(
      Math.max(Math.abs(Math.log(b / a)), levelAt(remaining[i]) - levelAt(remaining[i + 1]), 1e-9) / PIECE,
    );
    let upper = levelAt(remaining[i]);
    for (let piece = 1; piece <= pieces; piece++) {
      const end = piece / pieces;
      const lower = levelAt(remaining[i + 1] + resistance((1 - end) * length, a + end * (b - a), b));
      for (const [s, weight] of GAUSS_LINE) {
        const x = lower + s * (upper - lower);
        // The fraction t of the stretch that has the resistance `passed`, from 1/h² = 1/a² − 2 (b − a) passed/length.
        const passed = (remaining[i] - total * x * (1 - c + c * x)) / length;
        const h = 1 / Math.sqrt(1 / (a * a) - 2 * (b - a) * passed);
        const t = (2 * passed * a * a * h * h) / (a + h);
        const product = (piston[i] + t * (piston[i + 1] - piston[i])) * (bore[i] + t * (bore[i + 1] - bore[i]));
        excess += weight * (upper - lower) * (product - nominal);
      }
      upper = lower;
    }
  }
  return Math.PI * (nominal + excess);
}

/** Over the stretch that both walls cover. */
export function profileChannel({ piston, bore }: GapProfile): Channel {
  if (!piston || !bore) refuse(`profile: the ${piston ? "cylinder" : "piston"} has no column of radii or diameters.`);
  const [from, to] = commonSpan([piston, bore]);
  if (from >= to) refuse("profile: the piston and the cylinder are measured over stretches of z that do not overlap.");
  return within("profile", () => createChannel(piston, bore, from, to));
}

export function profileArea(profile: GapProfile, gas?: GasPressures): number {
  return dadsonArea(profileChannel(profile), gas);
}
