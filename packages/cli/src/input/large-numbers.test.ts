import { expect, it } from 'vitest';
import { decant } from '../../testing/command.js';

it.each([
  ['a.json', '{"id":1234567890123456789}'],
  ['a.jsonl', '{"id":1234567890123456789}'],
  ['a.yaml', 'id: 1234567890123456789'],
  ['a.toml', 'id = 1234567890123456789'],
])('takes a 64-bit integer in %s for an integer', async (name, text) => {
  const check = (id: object) =>
    decant(`check --schema s.json ${name}`, { 's.json': { properties: { id } }, [name]: text });
  expect((await check({ type: 'integer', maximum: 2 ** 63 })).status).toBe(0);
  expect((await check({ type: 'integer', maximum: 10 })).stdout).toContain('Too high');
  expect((await check({ not: { type: 'integer' } })).status).toBe(1);
});

it('ignores a constant past 2^53 in a part of the file that it does not use', async () => {
  const schema = { $defs: { list: { type: 'array' }, id: { const: 2 ** 63 } } };
  const files = { 's.json': schema, 'a.json': [] };
  expect((await decant('check --schema s.json#/$defs/list a.json', files)).status).toBe(0);
});
