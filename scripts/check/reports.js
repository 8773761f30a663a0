// Compares the committed API reports with those of the last build; `--write` refreshes them.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { entriesOf, fail, packageDirectories, root } from '../workspace.js';

/** @param {string} file */
const read = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');

const stale = packageDirectories()
  .flatMap(entriesOf)
  .filter(
    ({ report, committedReport }) =>
      !existsSync(committedReport) || read(committedReport) !== read(report),
  );

if (process.argv.includes('--write')) {
  for (const { report, committedReport } of stale) cpSync(report, committedReport);
} else if (stale.length > 0) {
  const lines = stale.map((entry) => `${relative(root, entry.committedReport)} is out of date.`);
  fail([...lines, 'Run `npm run fix`, and review the difference.'].join('\n'));
}
