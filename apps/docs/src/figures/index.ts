import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { blocks, CHART_FILE } from './blocks.js';
import { drawChart } from './chart.js';
import { readResults, type Results } from './results.js';

/** An opening marker, and all up to its closing one, if that comes before the next opening one. */
const MARKED = /<!-- figures: (.*?) -->((?:(?!<!-- figures:)[^])*?<!-- \/figures -->)?/g;

function fill(page: string, results: Results): string {
  if (page.search(MARKED) < 0) throw new Error('The page has no <!-- figures: NAME --> marker.');
  return page.replace(MARKED, (_all, name: string, rest: string | undefined) => {
    const block = blocks.get(name);
    if (!block) throw new Error(`No figures are named ${name}: ${[...blocks.keys()].join(', ')}.`);
    if (!rest) throw new Error(`The figures ${name} have no closing <!-- /figures -->.`);
    return `<!-- figures: ${name} -->\n\n${block(results)}\n\n<!-- /figures -->`;
  });
}

/** The page, and the chart beside it if it shows one, as the benchmark's results make them. */
async function figureFiles(json: string, page: string): Promise<Map<string, string>> {
  const results = readResults(json);
  const text = fill(readFileSync(page, 'utf8'), results);
  const formatted = await format(text, { ...(await resolveConfig(page)), parser: 'markdown' });
  const files = new Map([[page, formatted]]);
  if (results.speed && text.includes(`](${CHART_FILE})`)) {
    files.set(join(dirname(page), CHART_FILE), drawChart(results.speed));
  }
  return files;
}

export async function writeFigures(json: string, page: string): Promise<void> {
  for (const [path, text] of await figureFiles(json, page)) writeFileSync(path, text);
}

/** The files that `writeFigures` would change. */
export async function staleFigures(json: string, page: string): Promise<string[]> {
  return [...(await figureFiles(json, page))]
    .filter(([path, text]) => !existsSync(path) || readFileSync(path, 'utf8') !== text)
    .map(([path]) => path);
}
