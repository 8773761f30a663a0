import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { blocks, CHART_FILE, rows } from './blocks.js';
import { drawChart } from './chart.js';
import { partOf, readResults, type Results } from './results.js';
import { tableRow } from './table.js';

/** The pages that show figures, from the root. */
export const FIGURE_PAGES: readonly string[] = [
  'README.md',
  'apps/bench/README.md',
  'apps/docs/manual/speed.md',
];

/** Matches an opening marker, and the text up to its closing marker if it has one. */
const MARKED = /<!-- figures: (.*?) -->((?:(?!<!-- figures:)[^])*?<!-- \/figures -->)?/g;

function fillBlocks(page: string, results: Results): string {
  if (page.search(MARKED) < 0) throw new Error('The page has no <!-- figures: NAME --> marker.');
  return page.replace(MARKED, (_all, name: string, rest: string | undefined) => {
    const block = blocks.get(name);
    if (!block) throw new Error(`No figures are named ${name}: ${[...blocks.keys()].join(', ')}.`);
    if (!rest) throw new Error(`The figures ${name} have no closing <!-- /figures -->.`);
    return `<!-- figures: ${name} -->\n\n${block(results)}\n\n<!-- /figures -->`;
  });
}

function fillRows(page: string, results: Results): string {
  return page.replace(/^\| (.*?) +\|.*/gm, (line, title: string) => {
    const cellsOf = rows.get(title);
    return cellsOf ? tableRow([title, ...cellsOf(partOf(results, 'counts').bundles)]) : line;
  });
}

/** The new text of the page, and of its chart if it shows one, by path. */
async function figureFiles(json: string, page: string): Promise<Map<string, string>> {
  const results = readResults(json);
  const text = fillRows(fillBlocks(readFileSync(page, 'utf8'), results), results);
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
