import { checkAsync, decodeAsync } from '@decant/async';
import { encode } from '@decant/codec';
import { array } from '@decant/collections';
import * as d from '@decant/core';
import {
  check,
  email,
  extend,
  field,
  number,
  object,
  omit,
  partial,
  pick,
  string,
} from '@decant/core';
import { flatten, formatInline, formatShort } from '@decant/format';
import { expect, it, vi } from 'vitest';
import { encodingFaults, faults, throwing } from '../../../../scripts/testing/decoders.js';

const passwords = check(
  object({ password: string, again: string }),
  ['password', 'again'],
  (value, report) => {
    if (value.password !== value.again) report('Must match', { path: ['again'] });
  },
);
const signUp = extend(passwords, { email, age: number });

it('runs as soon as its fields are valid, whatever else is wrong', () => {
  expect(faults(signUp, { password: 'x', again: 'y', email: '' })).toEqual([
    'format at email: Must be email',
    "missing_key at age: Missing key: 'age'",
    'custom at again: Must match',
  ]);
  expect(faults(passwords, { password: 1, again: 'y' })).toEqual([
    'type at password: Must be string',
  ]);
  expect(faults(passwords, { again: 'y' })).toEqual([
    "missing_key at password: Missing key: 'password'",
  ]);
});

it('gets only its fields, decoded, and once', () => {
  const seen = vi.fn();
  const shape = { a: d.numeric, b: d.optional(string), c: string };
  check(d.exact(shape), ['a', 'b'], seen).decode({ a: '1', z: 1 });
  expect(seen.mock.calls).toStrictEqual([[{ a: 1 }, expect.any(Function)]]);
});

it('waits without keys until the whole value is valid', () => {
  const seen = vi.fn();
  const decoder = check(object({ a: string, b: number }), seen);
  expect([{ a: '' }, { a: '', b: 1 }].map(decoder.value)).toEqual([undefined, { a: '', b: 1 }]);
  expect(seen).toHaveBeenCalledOnce();
});

it('reports all that several checks report, also on one field', () => {
  const twice = <D extends d.Decoder<unknown>>(decoder: D, path: string[]) =>
    check(
      d.meta(
        check(decoder, (_, report) => (report('One', { path }), report('Two'))),
        {},
      ),
      (_, report) => report('Three', { path }),
    );
  expect(faults(twice(string, []), '')).toEqual(['custom: One', 'custom: Two', 'custom: Three']);
  const { error } = twice(object({ a: number }), ['a']).decode({ a: 1 });
  expect(flatten(error!)).toEqual({ formErrors: ['Two'], fieldErrors: { a: ['One', 'Three'] } });
  expect(formatInline(error!)).toMatch(/One[^]*Three[^]*Two/);
});

it('stops at 100 issues', () => {
  const decoder = check(array(number), (list, report) =>
    list.forEach((_, at) => report('No', { path: [at] })),
  );
  expect(faults(decoder, Array(5000).fill(1))).toHaveLength(100);
});

it('reports a renamed field by its key in the input, and by its name when encoding', () => {
  const range = check(
    object({ from: d.numeric, to: field(d.numeric, { renameFrom: 'until' }) }),
    ['from', 'to'],
    ({ from, to }, report) => {
      if (from > to) report('Too early', { path: ['to'] });
    },
  );
  expect(faults(range, { from: '10', until: '9' })).toEqual(['custom at until: Too early']);
  expect(encode(range, { from: 9, to: 10 })).toEqual({ from: '9', until: '10' });
  expect(encodingFaults(range, { from: 10, to: 9 })).toEqual(['custom at to']);
});

it('goes through the operations that leave its fields alone', () => {
  const input = { password: 'x', again: 'y', age: 1 };
  for (const decoder of [
    omit(signUp, ['email']),
    pick(signUp, ['password', 'again']),
    omit(d.meta(signUp, {}), ['email']),
  ]) {
    expect(faults(decoder, input)).toEqual(['custom at again: Must match']);
  }
  expect(Object.keys(passwords.shape)).toEqual(['password', 'again']);
});

it('refuses an operation that removes, replaces or loosens a field that it may read', () => {
  const whole = check(object({ a: string, b: string }), () => {});
  expect(() => omit(signUp, ['again'])).toThrow("omit() would remove the field 'again'");
  expect(() => pick(signUp, ['email'])).toThrow("remove the field 'password'");
  expect(() => extend(signUp, { again: number })).toThrow(
    "extend() would change the field 'again'",
  );
  expect(() => partial(signUp)).toThrow("change the field 'password'");
  expect(() => omit(whole, ['b'])).toThrow("'b'");
  expect(faults(extend(whole, { c: number }), { a: '', b: '', c: 1 })).toEqual([]);
});

it('shows its words on a secret field, unless they quote a value', () => {
  const on = (message: (password: string) => string) =>
    check(object({ password: string }), (value, report) =>
      report(message(value.password), { path: ['password'] }),
    ).decode({ password: 'hunter2' }).error!;
  expect(formatShort(on(() => 'Too common'))).toContain('Too common');
  expect(formatShort(on((password) => `Not ${password}`))).not.toContain('hunter2');
});

it('throws for a bad definition, and for a bug', () => {
  expect(() => check(passwords, ['agian' as never], () => {})).toThrow("no field 'agian'");
  expect(() => check(string as never, ['a'] as never, () => {})).toThrow('with keys takes');
  expect(() => check(string, 'No' as never)).toThrow('must be a function');
  expect(() => extend(passwords.refine(Boolean, 'No') as never, {})).toThrow('use check()');
  expect(() => check(object({}), throwing(new Error('Bug'))).decode({})).toThrow('Bug');
  expect(() => check(string, (() => Promise.resolve()) as () => void).decode('')).toThrow(
    'refineAsync',
  );
});

it('goes by what a callback reports, and not by what it returns', async () => {
  const forwarding = check(string, (text, ...rest) => text === '' && rest[0]('No'));
  expect([forwarding.decode('a').ok, forwarding.decode('').ok]).toEqual([true, false]);
  const waiting = checkAsync(string, async (text, ...rest) => text === '' && rest[0]('No'));
  expect((await decodeAsync(waiting, 'a')).ok).toBe(true);
});
