import { expect, it } from 'vitest';
import { decant } from '../../../testing/command.js';

async function rootOf(...samples: unknown[]): Promise<string | undefined> {
  const stdin = samples.map((sample) => JSON.stringify(sample)).join('\n');
  const { stdout } = await decant('generate --samples --input jsonl', {}, { stdin });
  const [, code] = /^export const root = (.*?);$/ms.exec(stdout) ?? [];
  return code
    ?.replace(/,\n *(?=[)\]])|(?<=[([])\n */g, '')
    .replace(/,\n *}/g, ' }')
    .replace(/\n */g, ' ');
}

it('merges files of several types into optional and nullable keys', async () => {
  const files = {
    'a.json': { id: 1, note: null, tags: [] },
    'b.yaml': 'id: 2\nnote: hi\n---\nid: 3\nnote: ho\ntags: [a]',
  };
  const { stdout } = await decant('generate --samples a.json b.yaml --name order', files);
  expect(stdout).toContain(`export const order = d.object({
  id: d.number,
  note: d.nullable(d.string),
  tags: d.optional(d.array(d.string)),
});
export type Order = d.Infer<typeof order>;`);
});

it.each([
  [['2026-01-02T03:04:05Z', '2026-01-02T03:04:05+01:00'], 'd.isoDateString'],
  [['2026-01-02', null], 'd.nullable(d.isoDay)'],
  [['al@example.com', 'bo@example.com'], 'd.email'],
  [['https://example.com'], 'd.urlString'],
  [['al@example.com', ''], 'd.string'],
  [['2026-01-02', '2026-02-30'], 'd.string'],
  [['a', 1, [true]], 'd.either(d.array(d.boolean), d.string, d.number)'],
])('takes a format only if every sample has it: %j', async (samples, code) => {
  expect(await rootOf(...samples)).toBe(code);
});

it('finds variants by a key with a usual name', async () => {
  expect(await rootOf({ type: 'circle', radius: 1 }, { type: 'square', side: 2 })).toBe(
    "d.taggedUnion('type', [d.object({ type: d.constant('circle'), radius: d.number }), d.object({ type: d.constant('square'), side: d.number })])",
  );
  expect(await rootOf({ type: 'a', data: { x: 1 } }, { type: 'b', data: { y: 1 } })).toContain(
    "d.taggedUnion('type'",
  );
});

it('finds variants by another key only if each value is seen twice', async () => {
  const samples = [
    { shape: 'circle', radius: 1 },
    { shape: 'square', side: 2 },
  ];
  expect(await rootOf(...samples)).not.toContain('circle');
  expect(await rootOf(...samples, ...samples)).toContain("d.taggedUnion('shape'");
});

it.each([
  [
    [
      { type: 'Private', a: 1 },
      { type: 'Other', a: 2 },
    ],
  ],
  [
    [
      { name: 'Private', a: 1 },
      { name: 'Private', a: 1 },
      { name: 'Other', b: 1 },
      { name: 'Other', b: 1 },
    ],
  ],
  [
    [
      { type: 'Private123456', a: 1 },
      { type: 'Other', b: 1 },
    ],
  ],
  [[{ 'Private@example.com': 1, 'https://example.com/Private': 2 }]],
])('copies no value that is not a tag: %j', async (samples) => {
  expect(await rootOf(...samples)).not.toContain('Private');
});

it('makes a record of keys that are data', async () => {
  expect(await rootOf({ 17: { n: 1 }, '2026-01-02': { n: null } })).toBe(
    'd.record(d.object({ n: d.nullable(d.number) }))',
  );
});
