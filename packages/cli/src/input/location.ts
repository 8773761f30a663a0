import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Splits `file#fragment` at the last `#`, unless the whole text names a file. */
export function splitFragment(location: string, cwd: string): [path: string, fragment: string] {
  const at = location.lastIndexOf('#');
  if (at < 0 || existsSync(resolve(cwd, location))) return [location, ''];
  return [location.slice(0, at), location.slice(at + 1)];
}
