import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const ROOT = join(__dirname, "..", "..");
const COMMAND = join(ROOT, "dist/cli/crossfloat.js");

/** Runs the built command. */
export function crossfloat(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], { cwd: ROOT, encoding: "utf8" });
  return { status, stdout, stderr };
}

const scratch = [];
// The benchmark loads this file too, without Jest.
globalThis.afterAll?.(() => scratch.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function scratchFolder() {
  scratch.push(mkdtempSync(join(tmpdir(), "crossfloat-")));
  return scratch.at(-1);
}

export function scratchFile(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}
