// Builds the library as it was at an earlier commit, so that the benchmark can compare with it.
// Usage: node scripts/release.js COMMIT
// Prints a folder that holds each package, such as `all/index.js`. The build is kept for later runs.
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { prepare } from './tools.js';
import { fail, root } from './workspace.js';

const name = process.argv[2] ?? fail('Usage: node scripts/release.js COMMIT');
const commit = prepare(['git', 'rev-parse', '--verify', `${name}^{commit}`]).trim();
const destination = join(root, 'temp/releases', commit);

if (!existsSync(destination)) {
  const clone = mkdtempSync(join(tmpdir(), 'decant-release-'));
  process.on('exit', () => rmSync(clone, { recursive: true, force: true }));
  prepare(['git', 'clone', '--no-checkout', root, clone]);
  prepare(['git', '-C', clone, 'checkout', commit]);
  prepare([process.execPath, join(clone, 'scripts/run.js'), 'single']);
  cpSync(join(clone, 'dist'), destination, { recursive: true });
}
console.log(destination);
