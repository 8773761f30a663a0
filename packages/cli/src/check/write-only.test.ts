import { expect, it } from 'vitest';
import { decant } from '../../testing/command.js';

const pin = { $ref: '#/$defs/pin' };
it.each([
  ['a.yaml', { pin }, 'pin: hunter2\nn: shown'],
  ['a.yaml', { pin: { ...pin, description: '' } }, 'n: shown\npin: [hunter2]'],
  ['a.yaml', { pin: { anyOf: [pin, { type: 'null' }] } }, 'pin: hunter2\nn: shown'],
  ['a.yaml', { all: { additionalProperties: pin } }, 'all: { a: hunter2 }\nn: shown'],
  ['a.yaml', { pin, all: { items: { $ref: '#' } } }, 'all: [{ pin: hunter2, n: shown }]'],
  ['a.csv', { pin }, 'pin,n\nhunter2,shown'],
])('hides a writeOnly value in %s: %j', async (name, properties, text) => {
  const schema = (writeOnly: boolean) => ({
    type: 'object',
    properties: { ...properties, n: { type: 'number' } },
    $defs: { pin: { type: 'string', writeOnly } },
  });
  const run = (writeOnly: boolean) =>
    decant(`check --schema s.json ${name}`, { 's.json': schema(writeOnly), [name]: text });
  const [open, hidden] = [await run(false), await run(true)];
  expect(open.stdout).toContain('hunter2');
  expect(hidden.stdout).not.toContain('hunter2');
  expect(hidden.stdout).toContain('shown');
  expect(hidden.stdout.split('\n').at(-2)).toBe(open.stdout.split('\n').at(-2));
});

it('passes a valid file that has a writeOnly value', async () => {
  const schema = { type: 'object', properties: { pin: { type: 'number', writeOnly: true } } };
  const files = { 's.json': schema, 'a.json': { pin: 1 }, 'a.csv': 'PIN\n1' };
  const { stdout } = await decant('check --schema s.json a.json a.csv', files);
  expect(stdout).toBe('Checked 2 files: 2 valid, 0 invalid.\n');
});
