const js = require("@eslint/js");
const globals = require("globals");
const typescript = require("typescript-eslint");

const MESSAGE = "Imports point one way: see docs/architecture.md.";
/** The folders of src/, from the bottom. Each may import only those before it. */
const LAYERS = [
  "units",
  "fitting",
  "uncertainty",
  "fem",
  "materials",
  "gap",
  "assembly",
  "balance",
  "gauge",
  "fpb",
  "v1600",
  "cells",
  "workbook",
  "certificate",
  "dcc",
  "jobs",
  "runs",
];
/** What a layer must not know, although it stands before it. */
const UNKNOWN = {
  gap: ["fem"],
  cells: ["materials", "fitting", "fem", "gap", "assembly", "balance", "gauge", "fpb", "v1600"],
  workbook: ["materials", "fitting", "fem", "gap", "assembly", "balance", "gauge", "fpb", "v1600"],
};
const HOSTS = ["playground", "cli", "scripts", "bench", "test"];
const ABOVE_CORE = ["files", "functions", "taskpane", ...HOSTS];

/** Everything that this applies to also runs in a browser. */
const barred = (files, ...regexes) => ({
  files,
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          ...regexes.map((regex) => ({ regex, message: MESSAGE })),
          { regex: "^node:", message: "This layer also runs in a browser." },
        ],
      },
    ],
  },
});
const any = (folders) => `^(\\.\\./)+(${folders.join("|")})/`;

module.exports = typescript.config(
  { ignores: ["dist", "test-output"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      eqeqeq: ["error", "smart"],
      "no-eval": "error",
      "no-new-func": "error",
    },
  },
  {
    files: ["**/*.{js,mjs}"],
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  { files: ["test/support/*.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["test/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  // Excel's metadata generator accepts only `any` for a cell.
  { files: ["functions/*.ts"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  // Excel on a Mac runs the system's Safari, and one before 16.4 cannot parse a script that has a lookbehind.
  {
    files: ["{src,functions,taskpane}/**", "files/{book,csv,delimiter}.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        ...["Literal[raw=/\\(\\?<[=!]/]", "TemplateElement[value.raw=/\\(\\?<[=!]/]"].map((selector) => ({
          selector,
          message: "Older Safari has no lookbehind. Match what comes before, and keep it.",
        })),
      ],
    },
  },
  barred(["taskpane/**"], any(HOSTS)),
  barred(["functions/**", "files/**"], any(["taskpane", ...HOSTS])),
  { ...barred(["src/*.ts"], "^\\.\\.?/.*/"), ignores: ["src/index.ts"] },
  ...LAYERS.map((layer, i) =>
    barred([`src/${layer}/**`], any([...LAYERS.slice(i + 1), ...(UNKNOWN[layer] ?? []), ...ABOVE_CORE])),
  ),
  // Jobs share code only through jobs/common, which knows none of them.
  barred(["src/jobs/*/**"], any(["runs", ...ABOVE_CORE]), "^\\.\\./(?!\\.\\./|common/)"),
  // A force-pressure balance's piston is cross-floated as any other is.
  barred(["src/jobs/fpb/**"], any(["runs", ...ABOVE_CORE]), "^\\.\\./(?!\\.\\./|common/|crossfloat/)"),
  // These take an assembly's record or its profile.
  barred(["src/jobs/{design,gap-flow}/**"], any(["runs", ...ABOVE_CORE]), "^\\.\\./(?!\\.\\./|common/|assembly/)"),
);
