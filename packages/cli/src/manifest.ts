import { existsSync, readFileSync } from 'node:fs';

/**
 * The `package.json` of this command. It is that of `@decant/cli`, or that of `decant`, the one
 * package that a git URL installs.
 */
export function readManifest(): { readonly name: string; readonly version: string } {
  const own = new URL('../package.json', import.meta.url);
  const url = existsSync(own) ? own : new URL('../package.json', own);
  return JSON.parse(readFileSync(url, 'utf8')) as { name: string; version: string };
}
