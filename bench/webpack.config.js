const { join } = require("node:path");
const library = require("../webpack.config.js").find(({ name }) => name === "library");

module.exports = {
  ...library,
  name: "bench",
  entry: { part: "./bench/part.ts" },
  output: { path: join(__dirname, "..", "test-output", "bench"), clean: true },
  // Each file keeps the folder of its source, from the project's root.
  node: { __dirname: true },
  plugins: [],
  stats: "errors-only",
};
