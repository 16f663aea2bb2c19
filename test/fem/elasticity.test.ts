import { fitLine } from "../../src/fitting/polynomial";
import { ElasticBody } from "../../src/fem/elasticity";
import { ElementStress } from "../../src/fem/element-stress";
import { addMidsideNodes } from "../../src/fem/nodes";
import { SIX_POINTS } from "../../src/quadrature";
import { estimateError } from "../../src/fem/recovery";
import { createMesh, refineMesh } from "../../src/fem/refine";
import { mapStress, vonMisesAt } from "../../src/fem/stress-map";
import { sum } from "../../src/statistics";
import { expectNear } from "../support/expect";

const STEEL = { modulus: 210, poisson: 0.3 };
const HELD = { held: { axial: true } };
const polygon = (corners) => corners.map(([r, z, edge]) => ({ r, z, edge }));
const nodesOf = (mesh) =>
  [...new Set(mesh.elements)].map((node) => ({ node, r: mesh.points[2 * node], z: mesh.points[2 * node + 1] }));

function meshAt(section, halvings) {
  let mesh = createMesh(section, () => 1);
  for (let i = 0; i < halvings; i++) mesh = refineMesh(mesh, [...mesh.polygon.keys()]);
  return addMidsideNodes(mesh);
}

/** The error of the stress in the energy norm, against an exact field. */
function energyError({ mesh, materials: [material] }, displacement, exact) {
  const field = new ElementStress();
  let total = 0;
  for (let e = 0; e < mesh.polygon.length; e++) {
    for (const { at, weight } of SIX_POINTS) {
      field.moveTo(mesh, e, material, displacement);
      field.evaluate(at);
      const z = sum(at.map((share, k) => share * mesh.points[2 * mesh.elements[6 * e + k] + 1]));
      const [a, b, c, shear] = exact(field.r, z).map((value, k) => value - field.stress[k]);
      total +=
        (weight *
          field.shape.area *
          field.r *
          ((1 + material.poisson) * (a * a + b * b + c * c + 2 * shear ** 2) - material.poisson * (a + b + c) ** 2)) /
        material.modulus;
    }
  }
  return Math.sqrt(total);
}

const orderOf = (errors) => -fitLine([...errors.keys()], errors.map(Math.log2)).slope;

test.each([
  ["solid", 0],
  ["annular", 0.7],
])("patch test: an irregular %s body under uniform pressure shrinks uniformly", (_, inner) => {
  const section = [
    polygon([
      [inner, 0, "held"],
      [3, 0, "wet"],
      [3.4, 1.1, "wet"],
      [1.9, 1.7, "wet"],
      [2.6, 3.2, "wet"],
      [inner, 2.9, "wet"],
    ]),
  ];
  const mesh = meshAt(section, 0);
  const displacement = new ElasticBody(mesh, [STEEL], HELD).displace((label) => (label === "wet" ? 1 : 0));
  const strain = -(1 - 2 * STEEL.poisson) / STEEL.modulus;
  for (const { node, r, z } of nodesOf(mesh))
    expectNear([displacement[2 * node], displacement[2 * node + 1]], [strain * r, strain * z], { absolute: 1e-13 });
});

describe("a thick cylinder, 1 < r < 3, under inner pressure", () => {
  const section = [
    polygon([
      [1, 0, "held"],
      [3, 0, "outer"],
      [3, 2, "top"],
      [1, 2, "bore"],
    ]),
  ];
  const lame = (r) => [(1 - 9 / r ** 2) / 8, 0, (1 + 9 / r ** 2) / 8, 0];
  const radial = (r) => (r * (lame(r)[2] - STEEL.poisson * lame(r)[0])) / STEEL.modulus;
  const solve = (mesh) => {
    const body = new ElasticBody(mesh, [STEEL], HELD);
    return [body, body.displace((label) => (label === "bore" ? 1 : 0))];
  };

  test("has Lamé's displacement and von Mises stress, even on a coarse mesh", () => {
    const [body, displacement] = solve(meshAt(section, 0));
    for (const { node, r } of nodesOf(body.mesh)) expectNear(displacement[2 * node], radial(r), { relative: 1e-5 });
    const map = mapStress(body, displacement);
    const { points, elements } = body.mesh;
    for (let e = 0; e < elements.length / 6; e++) {
      const r = sum([0.5, 0.2, 0.3].map((share, k) => share * points[2 * elements[6 * e + k]]));
      const [a, , c] = lame(r);
      expectNear(vonMisesAt(map, e, 0.2, 0.3, r), Math.sqrt(a * a - a * c + c * c), { relative: 1e-4 });
    }
  });

  test("converges at order 2 in the energy norm with the plain quadratic element", () => {
    const errors = [3, 4, 5].map((halvings) =>
      energyError(...solve({ ...meshAt(section, halvings), annular: false }), lame),
    );
    expectNear(orderOf(errors), 2, { absolute: 0.1 });
  });

  // With ν = 0 and a pressure that grows as z, the stresses are Lamé's times z, and r·u is cubic.
  test("converges at order 2 with the annular element, and the Zienkiewicz–Zhu estimate follows the true error", () => {
    const runs = [3, 4, 5].map((halvings) => {
      const body = new ElasticBody(meshAt(section, halvings), [{ modulus: 1, poisson: 0 }], { outer: { axial: true } });
      const displacement = body.displace((label, { z }) => (label === "bore" ? z : 0));
      return {
        exact: energyError(body, displacement, (r, z) => lame(r).map((stress) => stress * z)),
        estimate: Math.sqrt(sum(estimateError(body, displacement).elements)),
      };
    });
    expectNear(orderOf(runs.map((run) => run.exact)), 2, { absolute: 0.1 });
    expectNear(orderOf(runs.map((run) => run.estimate)), 2, { absolute: 0.1 });
    // Nodal averaging is known to fall short for quadratic elements, so this holds it to the right size only.
    for (const { estimate, exact } of runs) expect(Math.abs(Math.log2(estimate / exact))).toBeLessThan(1);
  });
});

test("two bonded materials share the pressure of a compound cylinder", () => {
  const section = [
    polygon([
      [1, 0, "held"],
      [2, 0, ""],
      [2, 1, ""],
      [1, 1, "bore"],
    ]),
    polygon([
      [2, 0, "held"],
      [4, 0, ""],
      [4, 1, ""],
      [2, 1, ""],
      [2, 0.3, ""],
    ]),
  ];
  const [hard, soft] = [600, 200];
  const mesh = meshAt(section, 1);
  const displacement = new ElasticBody(
    mesh,
    [hard, soft].map((modulus) => ({ modulus, poisson: 0 })),
    HELD,
  ).displace((label) => (label === "bore" ? 1 : 0));
  // Equal hoop strain at r = 2: (2 − 5q)/(3 hard) = 5q/(3 soft).
  const q = 2 / hard / (5 / hard + 5 / soft);
  const bore = nodesOf(mesh).filter(({ r }) => r === 1);
  expectNear(
    bore.map(({ node }) => displacement[2 * node]),
    bore.map(() => (5 - 8 * q) / (3 * hard)),
    { relative: 1e-5 },
  );
});

test("a body that nothing holds is refused", () => {
  expect(
    () =>
      new ElasticBody(
        meshAt(
          [
            polygon([
              [1, 0, ""],
              [2, 0, ""],
              [2, 1, ""],
              [1, 1, ""],
            ]),
          ],
          0,
        ),
        [STEEL],
        {},
      ),
  ).toThrow(/free to move/);
});
