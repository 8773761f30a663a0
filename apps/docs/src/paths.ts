import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const app: string = fileURLToPath(new URL('..', import.meta.url));
export const root: string = join(app, '../..');

/** The manual's folder, from the root. */
export const MANUAL = 'apps/docs/manual';

/** The pages that are written by hand, from the root. */
export function manualPages(): string[] {
  return readdirSync(join(root, MANUAL))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${MANUAL}/${name}`);
}

/** The names of the libraries, without `@decant/`. The command exports nothing, so it is left out. */
export function packageNames(): string[] {
  return readdirSync(join(root, 'packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'cli')
    .map(({ name }) => name);
}
