import { encode } from '@decant/codec';
import { array, record } from '@decant/collections';
import * as d from '@decant/core';
import {
  email,
  localize,
  number,
  object,
  optional,
  sized,
  string,
  withMessages,
} from '@decant/core';
import { flatten, formatShort } from '@decant/format';
import { either } from '@decant/unions';
import { describe, expect, it, vi } from 'vitest';
import { faults, nest, throwing } from '../../../../scripts/testing/decoders.js';

const name = withMessages(sized(string, { min: 3, max: 5 }), {
  missing_key: 'Enter a name',
  too_small: ({ min }) => `At least ${min}`,
  too_big: () => undefined,
});

describe('withMessages', () => {
  it('rewords by code, and keeps the code, the details and the path', () => {
    expect(object({ name }).decode({ name: 'a' }).error?.issues).toEqual([
      { path: ['name'], code: 'too_small', message: 'At least 3', min: 3, unit: 'char' },
    ]);
    expect(faults(name, 'abcdef')).toEqual(['too_big: Too long, must be at most 5 chars']);
    expect(faults(name, 1)).toEqual(['type: Must be string']);
  });

  it('takes one text for every issue of the value, and for its absence', () => {
    const form = object({ a: withMessages(sized(string, { min: 3 }), 'Enter a name') });
    expect([undefined, 1, 'x'].flatMap((a) => faults(form, { a }))).toEqual([
      'missing_key at a: Enter a name',
      'type at a: Enter a name',
      'too_small at a: Enter a name',
    ]);
    expect(faults(withMessages(array(number), 'No list'), [''])).toEqual([
      'type at 0: Must be number',
    ]);
  });

  it('words the absence of its field, in every kind of object and through any wrapper', () => {
    const wrapped = [
      name,
      d.meta(name, {}),
      name.refine(Boolean, 'No'),
      d.trimmed(name),
      d.nullable(name),
      d.lazy(() => name),
    ];
    for (const make of [object, d.exact, d.fields] as (typeof object)[]) {
      for (const field of wrapped) {
        expect(faults(make({ a: field }), {})).toEqual(['missing_key at a: Enter a name']);
      }
    }
  });

  it('leaves the issues of fields and items to those', () => {
    const address = withMessages(d.exact({ zip: number, city: string }), {
      missing_key: 'Enter an address',
      type: 'No address',
      unknown_key: ({ path }) => `Remove ${path.join()}`,
    });
    expect(faults(address, { zip: '', z: 1 })).toEqual([
      'type at zip: Must be number',
      "missing_key at city: Missing key: 'city'",
      'unknown_key at z: Remove z',
    ]);
    expect(faults(address, 1)).toEqual(['type: No address']);
  });

  it('lets the innermost wording win', () => {
    const outer = withMessages(name, { missing_key: 'Outer', too_small: 'Outer', type: 'Outer' });
    expect([undefined, 'a', 1].flatMap((a) => faults(object({ a: outer }), { a }))).toEqual([
      'missing_key at a: Enter a name',
      'too_small at a: At least 3',
      'type at a: Outer',
    ]);
    expect(faults(withMessages(string.describe('Inner'), { custom: 'Outer' }), 1)).toEqual([
      'custom: Inner',
    ]);
  });

  it('shows in a union, and words a union', () => {
    expect(formatShort(either(name, email).decode('a').error!)).toContain('- At least 3');
    expect(
      withMessages(either(string, number), { union: 'No' }).decode(null).error?.issues,
    ).toMatchObject([
      { code: 'union', message: 'No', reasons: [{ code: 'type' }, { code: 'type' }] },
    ]);
  });

  it('changes nothing about encoding', () => {
    expect(encode(withMessages(d.numeric, { format: 'No' }), 7)).toBe('7');
  });

  it('hides a passed-on message that quotes a hidden value, and only such a one', () => {
    const quoting = string.reject((text) => `Unknown: ${text}`);
    const shown = (custom: d.Messages['custom']) =>
      flatten(
        object({ token: withMessages(quoting, { custom }) }).decode({ token: 'abc123' }).error!,
      ).fieldErrors;
    expect(shown(({ message }) => `Oh: ${message}`)).toEqual({ token: ['Oh: Invalid value'] });
    expect(shown('Not known')).toEqual({ token: ['Not known'] });
  });

  it('throws for a bad table, and lets a bug in a function through', () => {
    expect(() => withMessages(string, { to_small: 'No' } as never)).toThrow(
      "No issue has the code 'to_small'",
    );
    expect(() => withMessages(string, 1 as never)).toThrow('must be an object');
    expect(() => withMessages(string, { type: 1 as never })).toThrow(
      'must be a string, not number',
    );
    const broken = throwing(new Error('Bug'));
    expect(() => withMessages(string, { type: broken }).decode(1)).toThrow('Bug');
    expect(() => d.fields({ a: withMessages(string, { missing_key: broken }) }).decode({})).toThrow(
      'Bug',
    );
  });
});

describe('localize', () => {
  const table: d.Messages = {
    type: 'Typ',
    missing_key: 'Fehlt',
    format: 'Form',
    custom: 'Ungültig',
  };

  it('rewords every issue below it, also for frameworks', () => {
    const form = localize(object({ a: string, b: array(object({ c: email })) }), table);
    const input = { b: [{ c: 'x' }, 1] };
    expect(faults(form, input)).toEqual([
      'missing_key at a: Fehlt',
      'format at b.0.c: Form',
      'type at b.1: Typ',
    ]);
    expect(form['~standard'].validate(input)).toEqual({ issues: form.decode(input).error?.issues });
  });

  it('keeps what the user has worded', () => {
    const form = object({
      name,
      a: string.refine(() => false, 'Mine'),
      b: d.regex(/x/, 'Mine'),
      c: string.describe('Mine'),
      e: d.define((_, __, err) => err(undefined as never)),
    });
    const messages = localize(form, table)
      .decode({ a: '', b: '', c: 1, e: 1 })
      .error?.issues.map(({ message }) => message);
    expect(messages).toEqual(['Enter a name', 'Mine', 'Mine', 'Mine', 'Ungültig']);
  });

  it('rewords the reasons of unions and keys', () => {
    expect(localize(either(string, number), table).decode(null).error?.issues).toMatchObject([
      { message: 'Either:\n- Typ\n- Typ', reasons: [{ message: 'Typ' }, { message: 'Typ' }] },
    ]);
    expect(localize(record(email, number), table).decode({ a: 1 }).error?.issues).toMatchObject([
      { message: "Invalid key 'a': Form", reason: { message: 'Form' } },
    ]);
    expect(faults(localize(record(d.regex(/x/, 'Mine'), number), table), { a: 1 })).toEqual([
      "invalid_key at a: Invalid key 'a': Mine",
    ]);
  });

  it('rewords each reason whole, also if one message is a part of another', () => {
    const limits = either(object({ a: d.max(1) }), object({ b: d.max(10) }));
    const atMost: d.Messages = { too_big: ({ max }) => `${max} höchstens` };
    expect(faults(localize(limits, atMost), { a: 2, b: 11 })).toEqual([
      "union: Either:\n- Value at key 'a': 1 höchstens\n- Value at key 'b': 10 höchstens",
    ]);
    expect(faults(localize(record(email, number), table), { 'Must be email': 1 })).toEqual([
      "invalid_key at Must be email: Invalid key 'Must be email': Form",
    ]);
    expect(faults(localize(record(either(email, d.uuid), number), table), { a: 1 })).toEqual([
      "invalid_key at a: Invalid key 'a': Either:\n- Form\n- Form",
    ]);
  });

  it('gives a report with params to the custom entry, and leaves one without', () => {
    const twice = d.check(number, (value, report) => {
      report('Too many', { params: { limit: value - 1 } });
      report('Mine');
    });
    const custom: d.Messages['custom'] = ({ params }) => `Höchstens ${Number(params!['limit'])}`;
    expect(localize(twice, { custom }).decode(3).error?.issues).toEqual([
      { path: [], code: 'custom', message: 'Höchstens 2', params: { limit: 2 } },
      { path: [], code: 'custom', message: 'Mine' },
    ]);
  });

  it('gives a function the path, and asks it only about issues that are reported', () => {
    const type = vi.fn(({ path }: d.Issue) => path.join('.'));
    const input = [Array(99).fill(''), Array(99).fill('')];
    const { issues } = localize(array(array(number)), { type }).decode(input).error!;
    expect(issues.at(-1)?.message).toBe('1.0');
    expect(type).toHaveBeenCalledTimes(100);
  });

  it('rewords too deep an input, which still ends the decode', () => {
    const list: d.Decoder<unknown> = d.lazy(() => array(list));
    const decoder = either(localize(optional(list), { too_deep: 'Zu tief' }), d.unknown);
    expect(decoder.decode(nest(2000, [])).error?.issues).toMatchObject([
      { code: 'too_deep', message: 'Zu tief' },
    ]);
  });
});

describe('the params of a report', () => {
  const reporting = (params: unknown) =>
    d.check(number, (_, report) => report('No', { params } as never)).decode(1).error;

  it('are a copy that JSON can hold', () => {
    const params = { id: 1n, at: new Date(0), list: [1], none: undefined };
    const error = reporting(params);
    params.list.push(2);
    expect(JSON.parse(JSON.stringify(error))).toEqual(error?.issues);
    expect(error?.issues).toMatchObject([
      { params: { id: '1', at: '1970-01-01T00:00:00.000Z', list: [1] } },
    ]);
  });

  it('must be an object', () => {
    expect(() => reporting('a')).toThrow('The params of report() must be an object');
  });
});
