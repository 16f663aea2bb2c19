const library = require("../webpack.config.js").find(({ name }) => name === "library");

module.exports = {
  ...library,
  name: "bench",
  entry: { product: "./bench/product.ts" },
  output: { ...library.output, path: require("node:path").join(__dirname, "..", "test-output", "bench") },
  plugins: [],
  stats: "errors-only",
};
