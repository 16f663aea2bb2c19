// Figures from the papers and from an independent finite-element solver, which the tests and docs/validation.md compare with.
// Areas are in mm², lambda in 1e-7/MPa, fall rates in µm/s, gaps in µm and area changes in ppm.

export const LNE_PRESSURES = [20, 70, 120, 160, 200];

/** Wongthep, Rabault, Noguera and Sarraf, Metrologia 50 (2013) 180, table 2, ideal gap. */
export const LNE_PAPER = {
  "No. 4": { lambda: [8.1, 8.05, 8.05, 8.05, 8.05], fallRate: [0.227, 1.529, 3.736, 5.844, 8.016] },
  "No. 5": { lambda: [8.06, 8.03, 8.03, 8.03, 8.04], fallRate: [0.048, 0.613, 1.93, 3.377, 4.989] },
};

const NO_4 = [
  ["design", "lne-200"],
  ["piston radius", "4.000143 mm"],
  ["cylinder radius", "4.000683 mm"],
];
const NO_5 = [
  ["design", "lne-200"],
  ["piston radius", "4.000116 mm"],
  ["cylinder radius", "4.000388 mm"],
];

function taper(inlet: number, outlet: number): (string | number)[][] {
  return [
    ["z / mm", "piston radius / mm", "cylinder radius / mm"],
    [0, 4.000143, inlet],
    [40, 4.000143, outlet],
  ];
}

export interface LneCase {
  assembly: (string | number)[][];
  profile?: (string | number)[][];
  area0: number;
  lambda: number[];
  fallRate: number[];
}

/** Converged nine-node elements. The tapers are synthetic: 2 nm/mm about mid-length. */
export const LNE_INDEPENDENT: Record<string, LneCase> = {
  "No. 4": {
    assembly: NO_4,
    area0: 50.27586259,
    lambda: [8.100697, 8.054967, 8.050069, 8.053192, 8.058454],
    fallRate: [0.2256257, 1.529156, 3.734819, 5.842555, 8.014532],
  },
  "No. 5": {
    assembly: NO_5,
    area0: 50.27181605,
    lambda: [8.060667, 8.032912, 8.039065, 8.045073, 8.051155],
    fallRate: [0.04821957, 0.6132522, 1.932098, 3.381743, 4.997353],
  },
  "No. 4, bore widening upwards": {
    assembly: NO_4,
    profile: taper(4.000643, 4.000723),
    area0: 50.27582535,
    lambda: [8.977682, 8.569806, 8.394008, 8.317835, 8.269489],
    fallRate: [0.2270153, 1.555271, 3.801084, 5.943349, 8.148089],
  },
  "No. 4, bore narrowing upwards": {
    assembly: NO_4,
    profile: taper(4.000723, 4.000643),
    area0: 50.27582535,
    lambda: [7.36468, 7.640355, 7.780814, 7.850051, 7.899545],
    fallRate: [0.2209831, 1.493878, 3.656502, 5.72882, 7.867932],
  },
  "No. 4, jacket at p/10": {
    assembly: [...NO_4, ["jacket ratio", 0.1]],
    area0: 50.27586259,
    lambda: [5.069565, 5.171351, 5.248301, 5.284885, 5.308635],
    fallRate: [0.2014863, 1.17529, 2.66599, 4.006821, 5.322024],
  },
};

export const DOUBLE_PISTON_PRESSURES = [20, 100, 200, 300, 400, 500];

/** `ownFallRate` is each gap's leak over its own piston's area. */
export const DOUBLE_PISTON_INDEPENDENT = {
  high: {
    assembly: [
      ["design", "double-piston-500"],
      ["range", "high"],
    ],
    area0: 19.64123727,
    areaChange: [-13.8123, -46.10487, -64.17073, -71.15326, -69.94855, -61.16815],
    largestGap: [0.8613488, 1.085171, 1.341357, 1.613846, 1.914708, 2.248914],
    smallestGap: [0.7601723, 0.6454391, 0.5910914, 0.5826606, 0.5942099, 0.6156769],
    ownFallRate: [0.4894833, 2.345296, 5.268577, 9.16351, 14.1501, 20.29113],
  },
  low: {
    assembly: [
      ["design", "double-piston-500"],
      ["range", "low"],
    ],
    area0: 63.66168964,
    areaChange: [20.33557, 109.2653, 229.18, 352.107, 475.9943, 600.3922],
    largestGap: [1.291692, 2.465421, 3.934771, 5.40203, 6.866072, 8.326276],
    smallestGap: [0.5699846, 0.839687, 1.124969, 1.36324, 1.559739, 1.717958],
    ownFallRate: [0.2302372, 4.350731, 21.6131, 56.03656, 106.0192, 166.1621],
  },
};

/** Gelany and Mahmoud, table 1: reference, indicated and deviation in MPa, then repeatability, hysteresis and U in %. */
export const FPB_TABLE_1 = [
  [4.99335, 4.993839, 0.000489, 0.001, 0.035, 0.007],
  [9.986529, 9.986386, -0.000143, 0.004, 0.026, 0.01],
  [14.979672, 14.980511, 0.000839, 0.004, 0.025, 0.01],
  [19.972771, 19.97479, 0.002018, 0.005, 0.025, 0.012],
  [24.965836, 24.968914, 0.003079, 0.006, 0.02, 0.012],
  [29.95885, 29.962701, 0.003851, 0.006, 0.02, 0.013],
  [34.951817, 34.956042, 0.004226, 0.005, 0.015, 0.012],
  [39.944728, 39.948932, 0.004204, 0.005, 0.011, 0.011],
  [44.937617, 44.942337, 0.00472, 0.005, 0.005, 0.011],
  [49.93045, 49.937009, 0.00656, 0.005, 0.0, 0.011],
];

/** Proc. XVII IMEKO World Congress (2003), TC16, for the V1600 s/n 359. Pressures are in Pa. */
export const V1600_PAPER = {
  pressures: [20, 100, 120, 200, 700, 1000, 3000, 6000, 10000, 16000],
  slope: 1.0179,
  intercept: 29.376,
  actualMinusIdeal: [0.1, -0.5, 0.1, -0.6, 0.3, 4.3, 21.1, 21.9, 10.7, -17.9],
  actualMinusFriction: [16.4, 3.2, 1.7, -5.5, -26.0, -29.0, -29.5, -24.1, -11.6, 8.0],
  eulerDesign: [1.39, 0.3, 0.25, 0.16, 0.06, 0.05, 0.03, 0.02, 0.02, 0.02],
  eulerActual: [1.4, 0.29, 0.25, 0.16, 0.06, 0.05, 0.04, 0.03, 0.02, 0.02],
  oldMinusNewPercent: { "10000": 0.005, "16000": 0.011 },
  /** Tables 1 and 3. */
  idealIntercept: 28.967,
  frictionIntercept: 39.892,
  /** The points that the text names. It gives no actual alpha at 3 kPa. */
  figure2: {
    pressures: [700, 3000, 16000],
    reynolds: [28.2, 58.8, 207.7],
    design: [0.245, 0.173, 0.15],
    actual: [0.213, undefined, 0.342],
  },
};

export const V1600_INDEPENDENT = {
  alpha: 0.143717,
  offset: 27.5,
  idealDrop: [27.913, 29.56329, 29.97543, 31.62225, 41.85263, 47.93975, 87.56694, 144.0499, 214.2812, 309.9424],
  ratioOld: [6.969366, 3.172858, 2.946132, 2.32044, 1.446246, 1.347794, 1.134428, 1.0, 0.9136681, 0.8384376],
  ratioNew: [7.469906, 3.438948, 3.161345, 2.515843, 1.549803, 1.389208, 1.091519, 1.0, 0.9571651, 0.9272939],
};

export function inMegapascals(pressures: readonly number[]): string[][] {
  return pressures.map((pressure) => [`${pressure} MPa`]);
}
