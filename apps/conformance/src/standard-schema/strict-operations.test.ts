import * as d from '@decant/all';
import { describe, expect, it } from 'vitest';

describe.each(['strict', 'portable'] as const)('an object of the target %s', (target) => {
  const plain = d.object({ port: d.natural, host: d.optional(d.string, 'local') });
  const settings = d.toStandardSchema(plain, { target });
  const [input, output] = [
    { port: 1, host: null },
    { port: 1, host: 'local' },
  ];

  it('is extended and cut down, and still reads null as absent', () => {
    const more = d.extend(settings, { user: d.optional(d.string) });
    expect(more.verify({ ...input, user: null })).toStrictEqual(output);
    expect(d.pick(settings, ['host']).verify(input)).toStrictEqual({ host: 'local' });
    expect(d.omit(settings, ['port']).verify(input)).toStrictEqual({ host: 'local' });
    expect(d.partial(settings).verify({ port: null, host: null })).toStrictEqual({});
    expect(d.withRest(settings, d.number).verify({ ...input, a: 1 })).toStrictEqual({
      ...output,
      a: 1,
    });
  });

  it('takes a check', () => {
    const checked = d.check(settings, ['port', 'host'], ({ port }, report) => {
      if (port === 0) report('No port', { path: ['port'] });
    });
    expect(checked.verify(input)).toStrictEqual(output);
    expect(checked.decode({ ...input, port: 0 }).error?.issues).toMatchObject([
      { path: ['port'], message: 'No port' },
    ]);
  });

  it('is a variant of a tagged union', () => {
    const tcp = d.toStandardSchema(d.extend(plain, { kind: d.constant('tcp') }), { target });
    const union = d.taggedUnion('kind', [tcp, d.object({ kind: d.constant('none') })]);
    expect(union.verify({ ...input, kind: 'tcp' })).toStrictEqual({ ...output, kind: 'tcp' });
  });

  it('reads an environment and a form', () => {
    expect(d.parseEnv(settings, { port: '1' }).value).toStrictEqual(output);
    expect(d.parseForm(settings, new URLSearchParams('port=1')).value).toStrictEqual(output);
  });

  it('has a guard that is true only for values of its input type', () => {
    const isSettings = d.toGuard(settings);
    expect([isSettings({ port: 1 }), isSettings(output), isSettings(input)]).toEqual([
      true,
      true,
      false,
    ]);
    expect(d.toGuard(d.array(settings))([input])).toBe(false);
  });
});
