import { expect, test } from 'vitest';
import { readOptions } from './options.js';

test('runs every part by default, and only speed when libraries or workloads are chosen', () => {
  expect(readOptions([]).parts).toEqual([
    'speed',
    'async',
    'counts',
    'scaling',
    'io',
    'json-schema',
    'files',
    'cli',
  ]);
  expect(readOptions(['io']).parts).toEqual(['io']);
  expect(readOptions(['-l', 'decant,sury', '-w', 'flat'])).toMatchObject({
    parts: ['speed'],
    speed: { libraries: [{ id: 'decant' }, { id: 'sury' }], workloads: ['flat'] },
  });
});

test('repeats speed in another Node only if one is given', () => {
  const { parts, speed, otherNode } = readOptions(['--node', 'node24', '-w', 'flat']);
  expect([parts, speed.node, otherNode.node]).toEqual([
    ['speed', 'other-node'],
    undefined,
    'node24',
  ]);
});

test.each([
  [['other-node'], 'needs --node'],
  [['--publish', '-w', 'flat'], '--publish cannot go with'],
  [['sped'], 'There is no part "sped"'],
  [['-l', 'decant,yup'], 'There is no library "yup"'],
  [['-w', ''], 'There is no workload ""'],
  [['-r', '0'], '--rounds must be a whole number'],
])('refuses %j', (args, message) => {
  expect(() => readOptions(args)).toThrow(message);
});
