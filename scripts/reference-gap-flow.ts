// Synthetic gaps with rigid walls, and what an independent solver gives for them. Areas are in m², and fall rates in m/s.
type Cells = (number | string)[][];

export interface GapFlowCase {
  profile: Cells;
  conditions: Cells;
  area: number;
  fallRate: number;
  /** The columns of the simpler model beside it, and their values. */
  beside: [title: string, area: number, fallRate: number];
}

const ANGLES = [0, 45, 90, 135, 180, 225, 270, 315];
const HEADER = [
  "z / mm",
  ...["piston", "cylinder"].flatMap((body) => ANGLES.map((angle) => `${body} radius ${angle}° / mm`)),
];
/** From rows of radii in nm above 4 mm, 5 mm apart. */
const round = (rows: number[][]): Cells => [
  HEADER,
  ...rows.map((row, i) => [5 * i, ...row.map((nm) => 4 + 1e-6 * nm)]),
];

const OIL = [
  ["fluid", "custom"],
  ["density", 900],
  ["viscosity", 0.02],
  ["fluid limit", "10 MPa"],
  ["inlet pressure", 1101325],
  ["outlet pressure", 101325],
];
const WAISTED = [
  ["z / mm", "piston radius / mm", "cylinder radius / mm"],
  [0.0, 10.0, 10.0007],
  [10.0, 10.0, 10.00056],
  [20.0, 10.0, 10.0005],
  [30.0, 10.0, 10.00047],
  [40.0, 10.0, 10.00052],
];

export const GAP_FLOW_CASES: Record<string, GapFlowCase> = {
  "Off centre by half the gap": {
    profile: round(
      Array.from({ length: 9 }, () => [
        ...ANGLES.map(() => 0),
        ...ANGLES.map((angle) => 600 + 300 * Math.cos((angle * Math.PI) / 180)),
      ]),
    ),
    conditions: OIL,
    area: 5.02730222798e-5,
    fallRate: 1.5468749e-8,
    beside: ["Mean profile's", 5.02730222798e-5, 1.125e-8],
  },
  "Tilted, oval and bent": {
    profile: round([
      [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 600.0, 416.152, 340.0, 416.152, 600.0, 783.848, 860.0, 783.848],
      [
        38.268, 27.06, 0.0, -27.06, -38.268, -27.06, 0.0, 27.06, 620.625, 480.864, 421.875, 480.864, 620.625, 756.636,
        811.875, 756.636,
      ],
      [
        70.711, 50.0, 0.0, -50.0, -70.711, -50.0, 0.0, 50.0, 645.0, 545.576, 500.0, 545.576, 645.0, 729.424, 760.0,
        729.424,
      ],
      [
        92.388, 65.328, 0.0, -65.328, -92.388, -65.328, 0.0, 65.328, 673.125, 610.288, 574.375, 610.288, 673.125,
        702.212, 704.375, 702.212,
      ],
      [
        100.0, 70.711, 0.0, -70.711, -100.0, -70.711, 0.0, 70.711, 705.0, 675.0, 645.0, 675.0, 705.0, 675.0, 645.0,
        675.0,
      ],
      [
        92.388, 65.328, 0.0, -65.328, -92.388, -65.328, 0.0, 65.328, 740.625, 739.712, 711.875, 739.712, 740.625,
        647.788, 581.875, 647.788,
      ],
      [
        70.711, 50.0, 0.0, -50.0, -70.711, -50.0, 0.0, 50.0, 780.0, 804.424, 775.0, 804.424, 780.0, 620.576, 515.0,
        620.576,
      ],
      [
        38.268, 27.06, 0.0, -27.06, -38.268, -27.06, 0.0, 27.06, 823.125, 869.136, 834.375, 869.136, 823.125, 593.364,
        444.375, 593.364,
      ],
      [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 870.0, 933.848, 890.0, 933.848, 870.0, 566.152, 370.0, 566.152],
    ]),
    conditions: OIL,
    area: 5.02738179135e-5,
    fallRate: 1.6830058e-8,
    beside: ["Mean profile's", 5.02738600385e-5, 1.5625003e-8],
  },
  "Nitrogen, 100 kPa into 1 Pa": {
    profile: WAISTED,
    conditions: [
      ["fluid", "nitrogen"],
      ["temperature", 20],
      ["inlet pressure", 100000],
      ["outlet pressure", 1],
    ],
    area: 3.14175465823e-4,
    fallRate: 5.3928909e-7,
    beside: ["Viscous", 3.14175304392e-4, 1.6981855e-7],
  },
  "Helium, 200 kPa in gauge mode": {
    profile: WAISTED,
    conditions: [
      ["fluid", "helium"],
      ["temperature", 20],
      ["inlet pressure", 301325],
      ["outlet pressure", 101325],
    ],
    area: 3.14175509306e-4,
    fallRate: 1.0049377e-6,
    beside: ["Viscous", 3.14175321577e-4, 4.06425e-7],
  },
};
