// Reads the workspace's manifests. Imports nothing that needs installing.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} [packageManager]
 * @property {Record<string, string | { default: string }>} [exports]
 * @property {Record<string, string>} [bin]
 * @property {Record<string, string>} [dependencies]
 */

/**
 * An entry point. Its paths are absolute.
 *
 * @typedef {object} Entry
 * @property {string} name The base name of its source and of its built files, such as `index`.
 * @property {string} specifier What a user imports.
 * @property {string} code The built ES module.
 * @property {string} types The rolled-up declarations of the ES module.
 * @property {string} report The API report of the last build.
 * @property {string} committedReport
 * @property {string} docModel
 */

export const root = fileURLToPath(new URL('..', import.meta.url));

/** @param {string} directory */
export function readManifest(directory) {
  /** @type {unknown} */
  const manifest = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
  return /** @type {Manifest} */ (manifest);
}

/** The directories of the public packages. */
export function packageDirectories() {
  return readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name))
    .filter((directory) => existsSync(join(directory, 'package.json')));
}

/**
 * The entry points that a package's `exports` declares.
 *
 * @param {string} directory
 * @returns {Entry[]}
 */
export function entriesOf(directory) {
  const manifest = readManifest(directory);
  return Object.entries(manifest.exports ?? {}).flatMap(([subpath, conditions]) => {
    if (typeof conditions === 'string') return [];
    const suffix = subpath.slice(1);
    const stem = basename(directory) + suffix.replaceAll('/', '-');
    return {
      name: basename(conditions.default, '.js'),
      specifier: manifest.name + suffix,
      code: join(directory, conditions.default),
      types: join(directory, conditions.default.replace(/\.js$/, '.d.ts')),
      report: join(directory, 'temp/api', `${stem}.api.md`),
      committedReport: join(directory, 'etc', `${stem}.api.md`),
      docModel: join(directory, 'temp/api', `${stem}.api.json`),
    };
  });
}

/**
 * Ends the script with a message and no stack trace.
 *
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
