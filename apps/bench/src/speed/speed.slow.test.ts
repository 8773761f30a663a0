import { describe, expect, test } from 'vitest';
import { check, checkGuard } from './check.js';
import { libraries } from './libraries/index.js';
import { writeModule } from './measure.js';
import { runRound } from './round.js';
import { compareWithTargets } from './targets.js';
import { createWorkloads } from './workloads.js';

describe('the check before timing', () => {
  const workload = (id: string) => createWorkloads().find((each) => each.id === id)!;

  test('refuses a library that keeps extra keys', () => {
    expect(() => check(workload('flat'), (input) => input)).toThrow('output for input 0 is wrong');
  });

  test('refuses a library that checks nothing', () => {
    expect(() => check(workload('orders'), structuredClone)).toThrow('bad input 0 was accepted');
  });

  test('refuses a result that is never a failure', () => {
    expect(() => check(workload('thread'), structuredClone)).toThrow('bad input 0 was accepted');
    expect(() => check(workload('rejected'), structuredClone)).toThrow('is wrong');
  });

  test('refuses a library that drops keys from the input itself', () => {
    const prune = (input: unknown) => {
      for (const key of ['etag', 'revision']) Reflect.deleteProperty(input as object, key);
      return input;
    };
    expect(() => check(workload('flat'), prune)).toThrow('the input was changed');
  });

  test.each([true, false])('refuses a guard that always says %s', (verdict) => {
    expect(() => checkGuard(workload('query'), () => verdict)).toThrow('a verdict is wrong');
  });

  test('refuses a failure without a message', () => {
    expect(() => check(workload('invalid'), () => '')).toThrow('is wrong');
  });
});

describe('the targets', () => {
  const workloads = [
    { id: 'flat', task: 'decode' },
    { id: 'encode', task: 'encode' },
    { id: 'invalid', task: 'message' },
  ];
  const library = (id: string, times: Record<string, number>) => ({
    id,
    figures: Object.fromEntries(
      Object.entries(times).map(([name, nanoseconds]) => [name, { nanoseconds }]),
    ),
  });

  test('take the faster peer on each workload, and keep invalid input out of the mean', () => {
    const [comparison] = compareWithTargets(workloads, [
      library('decant-compiled', { flat: 10, encode: 10, invalid: 10 }),
      library('sury', { flat: 80, encode: 5, invalid: 30 }),
      library('zod-compiled', { flat: 45, encode: 90, invalid: 900 }),
    ]);
    expect(comparison.results).toEqual([
      { measure: 'median', ratio: 2.5, target: 1.05, met: true },
      { measure: 'mean', ratio: expect.closeTo(1.5) as unknown },
      { measure: 'worst', ratio: 0.5, workload: 'encode', target: 0.75, met: false },
      { measure: 'best', ratio: 4.5, workload: 'flat' },
      { measure: 'invalid', ratio: 3, workload: 'invalid', target: 3, met: true },
    ]);
  });

  test('leave out a workload that the peer cannot do', () => {
    const [comparison] = compareWithTargets(workloads, [
      library('decant', { flat: 10, encode: 10 }),
      library('valibot', { flat: 30 }),
    ]);
    expect(comparison.ratios).toEqual({ flat: 3 });
  });

  test('are not judged while one of their peers is missing', () => {
    const ran = [library('decant-compiled', { flat: 10 }), library('sury', { flat: 80 })];
    expect(compareWithTargets(workloads, ran)).toEqual([]);
  });
});

describe('a round', () => {
  const options = { workloads: ['flat', 'encode'], warmUps: 0, samples: 1 };

  test('gives each library the figures of the chosen workloads that it can do', async () => {
    const entrants = [];
    for (const library of libraries.filter(({ id }) => ['decant', 'decoders'].includes(id))) {
      entrants.push(await writeModule(library, createWorkloads()));
    }
    const timings = await runRound(entrants, options);
    expect(timings.map((each) => Object.keys(each))).toEqual([['flat', 'encode'], ['flat']]);
  });

  test('fails if a process ends early', async () => {
    await expect(runRound(['data:text/javascript,process.exit(3)'], options)).rejects.toThrow(
      'ended with 3',
    );
  });
});
