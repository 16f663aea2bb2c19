/** `npm run test:long` has the slowest tests too, and repeats some for every host, template and theme. */
export const IS_LONG = process.env.npm_lifecycle_event === "test:long";

export const quickOr = (quick, all) => (IS_LONG ? all : quick);

// The benchmark loads this too, outside Jest.
export const longTest = IS_LONG ? globalThis.test : globalThis.test?.skip;
