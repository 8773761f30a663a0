import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { FIGURE_PAGES, writeFigures } from './figures/index.js';
import { root } from './paths.js';

const USAGE = `Usage: npm run docs -- [command]

  serve [--port N]         serve the site on 127.0.0.1; the default
  build                    write the site to apps/docs/temp/site
  figures [JSON] [PAGE]    write the benchmark's figures into the pages that show them`;

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { port: { type: 'string', default: '5173' }, help: { type: 'boolean', short: 'h' } },
  });
  const [command = 'serve', json, page] = positionals;
  if (values.help) return console.log(USAGE);
  if (command === 'figures') {
    const results = resolve(json ?? join(root, 'apps/bench/results.json'));
    const pages = page ? [resolve(page)] : FIGURE_PAGES.map((path) => join(root, path));
    for (const each of pages) await writeFigures(results, each);
    return;
  }
  // VitePress and TypeScript are slow to load.
  const { buildSite, serveSite } = await import('./site/index.js');
  if (command === 'build') return buildSite();
  if (command !== 'serve') throw new Error(`There is no command ${command}.\n\n${USAGE}`);
  if (!/^\d+$/.test(values.port)) throw new Error('--port must be a whole number.');
  return serveSite(Number(values.port));
}

try {
  await run(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
