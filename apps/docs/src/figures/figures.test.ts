import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { staleFigures, writeFigures } from './index.js';
import { duration } from './numbers.js';

function madeUp(nanoseconds: unknown = 100) {
  const library = (id: string, figures: object) => ({ id, version: '1.0.0', notes: [], figures });
  const miss = { measure: 'mean', ratio: 4, target: 5, met: false };
  return {
    speed: {
      conditions: { date: 'a day', node: '20', platform: 'os', cpu: 'cpu', cores: 1, quick: false },
      rounds: 3,
      workloads: [
        { id: 'one', title: 'A < B' },
        { id: 'two', title: 'Two' },
      ],
      libraries: [
        library('peer', { one: { nanoseconds: 400, spread: 0.5, returnsInput: true } }),
        library('decant', { one: { nanoseconds, spread: 0, returnsInput: false } }),
      ],
      comparisons: [{ subject: 'decant', against: ['peer'], ratios: { one: 4 }, results: [miss] }],
    },
  };
}

const marked = (name: string) => `<!-- figures: ${name} -->\nold\n<!-- /figures -->\n\n`;

function setUp(text: string, results = madeUp()) {
  const folder = mkdtempSync(join(tmpdir(), 'decant-figures-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [json, page, chart] = ['a.json', 'speed.md', 'speed.svg'].map((name) => join(folder, name));
  writeFileSync(json, JSON.stringify(results));
  writeFileSync(page, text);
  return { json, page, chart };
}

it('fills the markers, says what misses its target, and keeps the text between them', async () => {
  const { json, page } = setUp(`${marked('times')}Between.\n\n${marked('targets')}`);
  await writeFigures(json, page);
  const text = readFileSync(page, 'utf8').replace(/[ \u00a0]+/g, ' ');
  expect(text).toContain('| peer | 400 ns†‡ | – |\n| decant | 100 ns | – |');
  expect(text).toContain('| decant against peer | 4.00× (**misses** 5×) | – |');
  expect(text).toContain('Between.');
  expect(text).not.toContain('old');
});

it('draws bars in proportion to speed, the fastest first', async () => {
  const { json, page, chart } = setUp(marked('chart'));
  await writeFigures(json, page);
  const svg = readFileSync(chart, 'utf8');
  const bars = [...svg.matchAll(/>(\w+)<\/text><rect [^>]*width="(\d+)"/g)];
  expect(bars.map(([, id, width]) => `${id} ${width}`)).toEqual(['decant 152', 'peer 38']);
  expect(svg).toContain('A &#60; B');
});

it('finds the files that differ from the results', async () => {
  const { json, page, chart } = setUp(marked('chart') + marked('times'));
  expect(await staleFigures(json, page)).toEqual([page, chart]);
  await writeFigures(json, page);
  expect(await staleFigures(json, page)).toEqual([]);
  writeFileSync(json, JSON.stringify(madeUp(101)));
  expect(await staleFigures(json, page)).toEqual([page, chart]);
});

it.each([
  ['No marker.', madeUp(), 'has no <!-- figures: NAME --> marker'],
  [marked('tims'), madeUp(), 'No figures are named tims'],
  [`<!-- figures: chart -->\n\n${marked('times')}`, madeUp(), 'chart have no closing'],
  [marked('size'), madeUp(), 'no part counts'],
  [marked('times'), madeUp('fast'), 'Must be number'],
])('refuses a bad page or bad results, case %#', async (text, results, message) => {
  const { json, page } = setUp(text, results);
  await expect(writeFigures(json, page)).rejects.toThrow(message);
  expect(readFileSync(page, 'utf8')).toBe(text);
});

it('moves to the next unit where rounding reaches it', () => {
  expect([999.4, 999.6, 2.5e9].map(duration).join().replaceAll('\u00a0', ' ')).toBe(
    '999 ns,1.00 µs,2,500 ms',
  );
});
