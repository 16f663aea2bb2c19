import { Cache } from "../cache";
import { dot, norm } from "../vectors";

const MOST_STEPS = 60;
const solvers = new Cache<number, Gmres>(8);

/** GMRES for systems of one size, which needs the matrix only through its product. */
export class Gmres {
  private readonly basis: Float64Array[] = [];
  private readonly columns: Float64Array[] = [];
  private readonly cosines: number[] = [];
  private readonly sines: number[] = [];

  private constructor(private readonly size: number) {}

  /** A solve ends before the next begins, so all systems of a size can share one work space. */
  static ofSize(size: number): Gmres {
    return solvers.get(size, () => new Gmres(size));
  }

  /** Fills x so that A x ≈ b, to within `tolerance` times the norm of b if the steps allow. */
  solve(
    multiply: (v: Float64Array, out: Float64Array) => void,
    b: Float64Array,
    x: Float64Array,
    tolerance: number,
  ): void {
    const { basis, columns, cosines, sines, size } = this;
    const start = norm(b);
    const rotated = [start];
    basis[0] ??= new Float64Array(size);
    for (let i = 0; i < size; i++) basis[0][i] = b[i] / start;

    let steps = 0;
    for (; steps < MOST_STEPS && Math.abs(rotated[steps]) > tolerance * start; steps++) {
      const next = (basis[steps + 1] ??= new Float64Array(size));
      const column = (columns[steps] ??= new Float64Array(steps + 1));
      multiply(basis[steps], next);
      for (let j = 0; j <= steps; j++) {
        const earlier = basis[j];
        const along = (column[j] = dot(next, earlier));
        for (let i = 0; i < size; i++) next[i] -= along * earlier[i];
      }
      const length = norm(next);
      for (let i = 0, scale = 1 / length; i < size; i++) next[i] *= scale;

      // Givens rotations keep the Hessenberg matrix triangular.
      for (let j = 0; j < steps; j++) {
        const upper = cosines[j] * column[j] + sines[j] * column[j + 1];
        column[j + 1] = cosines[j] * column[j + 1] - sines[j] * column[j];
        column[j] = upper;
      }
      const diagonal = Math.sqrt(column[steps] ** 2 + length ** 2);
      cosines[steps] = column[steps] / diagonal;
      sines[steps] = length / diagonal;
      column[steps] = diagonal;
      rotated[steps + 1] = -sines[steps] * rotated[steps];
      rotated[steps] *= cosines[steps];
    }

    x.fill(0);
    for (let j = steps - 1; j >= 0; j--) {
      const weight = rotated[j] / columns[j][j];
      const direction = basis[j];
      for (let i = 0; i < j; i++) rotated[i] -= weight * columns[j][i];
      for (let i = 0; i < size; i++) x[i] += weight * direction[i];
    }
  }
}
