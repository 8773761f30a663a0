import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { staleFigures, writeFigures } from './index.js';
import { duration } from './numbers.js';

function madeUp(nanoseconds: unknown = 100) {
  const library = (id: string, figures: object) => ({
    id,
    version: '1.0.0',
    areGuards: false,
    figures,
  });
  const results = [
    { measure: 'median', ratio: 4, target: 5, met: false },
    { measure: 'worst', ratio: 0.5, workload: 'two' },
    { measure: 'best', ratio: 7.5, workload: 'one' },
  ];
  return {
    speed: {
      conditions: { date: 'a day', node: '20', platform: 'os', cpu: 'cpu', cores: 1, quick: false },
      rounds: 3,
      workloads: [
        { id: 'one', title: 'One', validInput: true },
        { id: 'two', title: 'Two', validInput: true },
      ],
      libraries: [
        library('a<b', { one: { nanoseconds: 400 }, two: { nanoseconds: 1 } }),
        library('decant', { one: { nanoseconds } }),
        library('zod', { one: { nanoseconds: 400 }, two: { nanoseconds: 3 } }),
      ],
      comparisons: [
        { subject: 'decant', against: ['zod'], ratios: { one: 7.5, two: 0.5 }, results },
      ],
    },
  };
}

const marked = (name: string) => `<!-- figures: ${name} -->\nold\n<!-- /figures -->\n\n`;

function setUp(text: string, results: object = madeUp()) {
  const folder = mkdtempSync(join(tmpdir(), 'decant-figures-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [json, page, chart] = ['a.json', 'speed.md', 'speed.svg'].map((name) => join(folder, name));
  writeFileSync(json, JSON.stringify(results));
  writeFileSync(page, text);
  return { json, page, chart };
}

it('fills the markers, says what misses its target, and keeps the text between them', async () => {
  const { json, page } = setUp(`${marked('conditions')}Between.\n\n${marked('targets')}`);
  await writeFigures(json, page);
  const text = readFileSync(page, 'utf8').replace(/[ \u00a0]+/g, ' ');
  expect(text).toContain('3 rounds on Node 20.');
  expect(text).toContain('| decant against zod | median | 4.00× | 5× | **missed** |');
  expect(text).toContain('Between.');
  expect(text).not.toContain('old');
});

it('gives users the median, the range and the losses, and no target', async () => {
  const { json, page } = setUp(marked('ratios') + marked('workloads') + marked('headline'));
  await writeFigures(json, page);
  const text = readFileSync(page, 'utf8').replace(/ +/g, ' ');
  expect(text).toContain('| decant against zod | 4.00× | 0.500× to 7.50× | – |');
  expect(text).toContain('| `one`: One | 7.50× |\n| `two`: Two | **0.500×** |');
  expect(text).toContain('| Without `eval`, against zod | 4.00× | 0.500× to 7.50× |');
  expect(text).not.toContain('missed');
});

it('gives the worst growth of time and of memory, and names what failed', async () => {
  const cases = [
    { id: 'slow', timeGrowth: 20, memoryGrowth: 9 },
    { id: 'large', timeGrowth: 9, memoryGrowth: 15 },
  ];
  const scaling = { heapMegabytes: 256, cases, failed: ['broken'] };
  const { json, page } = setUp(marked('scaling'), { scaling });
  await writeFigures(json, page);
  expect(readFileSync(page, 'utf8')).toContain(
    '20.0 times the time (slow) and 15.0 times the memory (large). These **failed**: broken.',
  );
});

it('draws bars in proportion to the median speed against zod, the fastest first', async () => {
  const { json, page, chart } = setUp(marked('chart'));
  await writeFigures(json, page);
  const svg = readFileSync(chart, 'utf8');
  const bars = [...svg.matchAll(/>([^<>]+)<\/text><rect [^>]*width="(\d+)"/g)];
  expect(bars.map(([, id, width]) => `${id} ${width}`)).toEqual([
    'decant 168',
    'a&#60;b 84',
    'zod 42',
  ]);
});

it('finds the files that differ from the results', async () => {
  const { json, page, chart } = setUp(marked('chart') + marked('conditions'));
  expect(await staleFigures(json, page)).toEqual([page, chart]);
  await writeFigures(json, page);
  expect(await staleFigures(json, page)).toEqual([]);
  writeFileSync(json, JSON.stringify({ speed: { ...madeUp(101).speed, rounds: 4 } }));
  expect(await staleFigures(json, page)).toEqual([page, chart]);
});

it.each([
  ['No marker.', madeUp(), 'has no <!-- figures: NAME --> marker'],
  [marked('tims'), madeUp(), 'No figures are named tims'],
  [`<!-- figures: chart -->\n\n${marked('conditions')}`, madeUp(), 'chart have no closing'],
  [marked('size'), madeUp(), 'no part counts'],
  [marked('conditions'), madeUp('fast'), 'Must be number'],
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
