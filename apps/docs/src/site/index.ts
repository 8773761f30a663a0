import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, createServer } from 'vitepress';
import { app, MANUAL, root } from '../paths.js';
import { deadLinks } from './dead-links.js';
import { referencePages } from './reference.js';
import { repositoryPages } from './repository.js';

/** Where the built site is. */
export const output: string = join(app, 'temp/site');

function replaceFolder(name: string, files: ReadonlyMap<string, string | Buffer>): void {
  const folder = join(root, MANUAL, name);
  rmSync(folder, { recursive: true, force: true });
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

function generatePages(): void {
  replaceFolder('reference', referencePages());
  replaceFolder('repository', repositoryPages());
}

export async function serveSite(port: number): Promise<void> {
  generatePages();
  const server = await createServer(app, { host: '127.0.0.1', port });
  await server.listen();
  server.printUrls();
}

export async function buildSite(): Promise<void> {
  generatePages();
  await build(app, { outDir: output });
  const dead = deadLinks(output);
  if (dead.length > 0) throw new Error(`Dead links:\n${dead.join('\n')}`);
}
