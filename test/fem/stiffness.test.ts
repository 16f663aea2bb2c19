import fc from "fast-check";
import { elementStiffness } from "../../src/fem/stiffness";
import { ruleForRadiusRatio, SIX_POINTS } from "../../src/quadrature";
import { sum } from "../../src/statistics";
import { expectNear, SEEDED } from "../support/expect";

const whole = (min, max) => fc.integer({ min, max });
/** The coefficients of 1, r, z, r², rz and z². */
const quadratic = fc.array(whole(-5, 5), { minLength: 6, maxLength: 6 });
const valueOf = (c, r, z) => c[0] + c[1] * r + c[2] * z + c[3] * r * r + c[4] * r * z + c[5] * z * z;
const slopesOf = (c, r, z) => [c[1] + 2 * c[3] * r + c[4] * z, c[2] + c[4] * r + 2 * c[5] * z];
const twiceArea = ([a, b, c]) => (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
const corner = fc.tuple(whole(10, 30), whole(-9, 9)).map(([r, z]) => [r / 10, z / 10]);
const triangle = fc.tuple(corner, corner, corner).filter((corners) => twiceArea(corners) > 0.02);

test.each([true, false])(
  "an element's stiffness gives the strain energy of any field that it holds (ring: %s)",
  (annular) => {
    fc.assert(
      fc.property(triangle, quadratic, quadratic, whole(0, 45), (corners, radial, axial, percent) => {
        const poisson = percent / 100;
        const [lambda, mu] = [poisson / (1 + poisson) / (1 - 2 * poisson), 1 / (2 + 2 * poisson)];
        const radii = corners.map(([r]) => r);
        const rule = annular ? ruleForRadiusRatio(Math.max(...radii) / Math.min(...radii)) : SIX_POINTS;
        const expected = sum(
          rule.map(({ at, weight }) => {
            const [r, z] = [0, 1].map((axis) => sum(at.map((share, k) => share * corners[k][axis])));
            const scale = annular ? 1 / r : 1;
            const [[ur, uz], [wr, wz]] = [slopesOf(radial, r, z), slopesOf(axial, r, z)];
            const hoop = (scale * valueOf(radial, r, z)) / r;
            const strains = [scale * ur - (annular ? hoop : 0), wz, hoop];
            const density =
              lambda * sum(strains) ** 2 + 2 * mu * sum(strains.map((e) => e * e)) + mu * (scale * uz + wr) ** 2;
            return (weight * twiceArea(corners) * r * density) / 2;
          }),
        );

        const middles = corners.map((a, k) => a.map((x, axis) => (x + corners[(k + 1) % 3][axis]) / 2));
        const nodes = [...corners, ...middles];
        const matrix = new Float64Array(144);
        const mesh = { points: nodes.flat(), elements: Int32Array.from(nodes.keys()), annular };
        elementStiffness(mesh, 0, { modulus: 1, poisson }, matrix);
        const x = nodes.flatMap(([r, z]) => [valueOf(radial, r, z) / (annular ? r : 1), valueOf(axial, r, z)]);
        const energy = sum(x.flatMap((a, i) => x.map((b, j) => a * b * matrix[12 * Math.max(i, j) + Math.min(i, j)])));
        expectNear(energy, expected, { absolute: 1e-9 * (1 + expected) });
      }),
      SEEDED,
    );
  },
);
