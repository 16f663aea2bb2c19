require("tsx/cjs");
const { join } = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const webpack = require("webpack");
const { FUNCTIONS } = require("./functions/registry.ts");
const { helpPages } = require("./scripts/help-pages.ts");
const { LicencesPlugin } = require("./scripts/licences.ts");
const { readMetadata } = require("./scripts/metadata.ts");

/** Emits functions.json, catalogue.json and the manual. */
const generatedFiles = (compiler) =>
  compiler.hooks.thisCompilation.tap("crossfloat", (compilation) =>
    compilation.hooks.processAssets.tapPromise("crossfloat", async () => {
      const emit = (name, content) => compilation.emitAsset(name, new webpack.sources.RawSource(content));
      const { excel, catalogue } = await readMetadata();
      emit("functions.json", JSON.stringify(excel, null, 1));
      emit("catalogue.json", JSON.stringify(catalogue));
      for (const [name, content] of helpPages()) emit(`help/${name}`, content);
    }),
  );

/** Inlining turns functions into closures, which are made anew in the solver's loops. */
const COMPRESS = { inline: 0, reduce_funcs: false };

function config(name, folder, { compress = COMPRESS, output, plugins = [], ...rest }) {
  const swc = {
    jsc: {
      parser: { syntax: "typescript", tsx: true },
      target: "es2022",
      transform: { react: { runtime: "automatic", importSource: "preact" } },
    },
  };
  return {
    name,
    mode: "production",
    context: __dirname,
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        { test: /\.tsx?$/, exclude: /node_modules/, loader: "swc-loader", options: swc },
        { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] },
      ],
    },
    optimization: { minimizer: [new TerserPlugin({ minify: TerserPlugin.swcMinify, terserOptions: { compress } })] },
    output: { path: join(__dirname, "dist", folder), ...output },
    plugins: [...plugins, new LicencesPlugin(`licences-${name}.txt`)],
    performance: false,
    stats: "errors-warnings",
    ...rest,
  };
}

module.exports = [
  config("add-in", "site", {
    entry: {
      functions: "./taskpane/main.ts",
      save: "./taskpane/save/page.ts",
      "help/search": "./taskpane/help/search.ts",
    },
    // The manifest names functions.js. Its chunks carry a hash, so that an upgrade never mixes old and new code.
    output: { filename: "[name].js", chunkFilename: "[name].[contenthash:8].js" },
    plugins: [
      new HtmlPlugin({
        template: "taskpane/taskpane.html",
        filename: "taskpane.html",
        hash: true,
        scriptLoading: "blocking",
        inject: "head",
        chunks: ["functions"],
      }),
      new HtmlPlugin({ template: "taskpane/save/save.html", filename: "save.html", hash: true, chunks: ["save"] }),
      new CssPlugin({ chunkFilename: "[name].[contenthash:8].css" }),
      new CopyPlugin({
        patterns: [
          { from: "taskpane/assets", to: "assets" },
          "manifest.xml",
          { from: "manifest.xml", to: "crossfloat.xml" },
        ],
      }),
      new webpack.DefinePlugin({ FUNCTION_IDS: JSON.stringify([...FUNCTIONS.keys()]) }),
      generatedFiles,
    ],
  }),
  config("playground", "site", {
    // Compression breaks Univer, and leaves a blank page.
    compress: false,
    entry: { playground: "./playground/main.ts" },
    output: { filename: "playground/[name].[contenthash:8].js", uniqueName: "playground" },
    plugins: [
      new HtmlPlugin({ template: "playground/index.html" }),
      new CssPlugin({ filename: "playground/[name].[contenthash:8].css" }),
    ],
  }),
  config("command", "cli", {
    target: "node20",
    entry: { crossfloat: "./cli/main.ts", worker: "./cli/worker.ts" },
    plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, test: /^crossfloat\.js$/ })],
  }),
  config("library", "lib", {
    target: "node20",
    entry: { index: "./index.ts" },
    // Static exports let an ES module import them by name.
    output: { library: { type: "commonjs-static" } },
  }),
];
