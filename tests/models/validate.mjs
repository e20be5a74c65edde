// Fails if Khronos's validator has an error or a warning for any of the files that are named.
import { readFileSync } from "node:fs";
import { validateBytes } from "gltf-validator";

for (const file of process.argv.slice(2)) {
  const { issues } = await validateBytes(new Uint8Array(readFileSync(file)));
  if (issues.numErrors + issues.numWarnings > 0) {
    console.error(file, issues.messages.slice(0, 5));
    process.exitCode = 1;
  }
}
