// Builds dist/. With --if-changed it does nothing when the sources are as they were at the last build.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SOURCES = [
  "index.ts",
  "src",
  "files",
  "functions",
  "taskpane",
  "playground",
  "cli",
  "scripts",
  "docs",
  "manifest.xml",
  "webpack.config.js",
  "package.json",
];
const STAMP = "dist/.sources";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesIn(join(path, name)))
    : [path];
const hash = createHash("sha256");
for (const file of SOURCES.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
const digest = hash.digest("hex");

if (!process.argv.includes("--if-changed") || !existsSync(STAMP) || readFileSync(STAMP, "utf8") !== digest) {
  // Standard output stays clean, since `npm pack` prints the archive's name there.
  console.error("Building Crossfloat…");
  const run = (tool, ...args) =>
    execFileSync(process.execPath, [createRequire(import.meta.url).resolve(tool), ...args], {
      stdio: ["ignore", 2, 2],
    });
  rmSync("dist", { recursive: true, force: true });
  run("webpack/bin/webpack.js");
  run("typescript/bin/tsc", "-p", "tsconfig.library.json");
  chmodSync("dist/cli/crossfloat.js", 0o755);
  writeFileSync(STAMP, digest);
}
