import * as d from '@decant/all';
import { describe, expect, it } from 'vitest';

const strict = <D extends d.Decoder<unknown>>(decoder: D) =>
  d.toStandardSchema(decoder, { target: 'strict' });

const plain = d.object({
  name: d.optional(d.string),
  size: d.field(d.optional(d.numeric, 1), { renameFrom: 'n' }),
  patch: d.partial(d.exact({ role: d.optional(d.string, 'guest') })),
  note: d.nullish(d.string),
});
const form = strict(plain);
const input = { name: null, n: null, patch: { role: null }, note: null };
const output = { size: 1, patch: {}, note: null };

it.each(['draft-2020-12', 'draft-07', 'openapi-3.0'])(
  'gives the strict input when asked for %s',
  (target) => {
    expect(form['~standard'].jsonSchema.input({ target })).toEqual(
      d.toJsonSchema(plain, { target: 'strict' }),
    );
  },
);

it('describes the output as it is, with keys that may be absent', () => {
  const target = 'draft-07';
  expect(form['~standard'].jsonSchema.output({ target })).toEqual(
    d.toJsonSchema(plain, { target, io: 'output' }),
  );
});

describe('null placeholders', () => {
  it('are read as absent, however the decoder is used', async () => {
    expect(form['~standard'].validate(input)).toStrictEqual({ value: output });
    for (const decoder of [form, d.compile(form), d.meta(form, { title: 'Form' })]) {
      expect(decoder.verify(input)).toStrictEqual(output);
    }
    expect(await d.verifyAsync(d.array(form), [input])).toStrictEqual([output]);
    expect(d.parseJson(form, JSON.stringify(input)).value).toStrictEqual(output);
  });

  it('stay in the input, and stay wrong for the decoder that was given', () => {
    form.verify(input);
    expect(input.patch).toEqual({ role: null });
    expect(plain.decode(input).ok).toBe(false);
  });

  it('are the only ones that are', () => {
    const user = strict(d.object({ id: d.number, name: d.optional(d.string) }));
    expect(user.decode({ id: null, name: null }).error?.issues).toMatchObject([
      { path: ['id'], code: 'type' },
    ]);
  });

  it('are those of the branch that a value fits', () => {
    const short = d.object({ id: d.sized(d.string, { max: 1 }), x: d.optional(d.number, 1) });
    const long = d.object({ id: d.string, x: d.nullable(d.number) });
    const list = strict(d.object({ all: d.array(d.either(short, long)) }));
    const all = ['a', 'ab'].map((id) => ({ id, x: null }));
    expect(list.verify({ all }).all.map(({ x }) => x)).toEqual([1, null]);
  });

  it('are no issue beside a real one', () => {
    const a = d.object({ t: d.constant('a'), x: d.optional(d.string), y: d.number });
    const union = strict(
      d.object({ u: d.taggedUnion('t', [d.object({ t: d.constant('b') }), a]) }),
    );
    const { error } = union.decode({ u: { t: 'a', x: null, y: 'no' } });
    expect(error?.issues.map(({ path }) => path)).toEqual([['u', 'y']]);
  });
});

it('still encodes, and still hides secrets', () => {
  expect(d.encode(form, output)).toEqual({ n: '1', patch: {}, note: null });
  const login = strict(d.object({ pin: d.secret(d.numeric), hint: d.optional(d.string) }));
  expect(() => login.verify({ pin: 'hunter2', hint: null })).toThrow(/^(?![^]*hunter2)[^]*digits/);
});

it('is async only where its decoder is, and keeps a default behind an async check', async () => {
  const name = d.refineAsync(
    d.optional(d.string, 'x'),
    (text) => Promise.resolve(text !== ''),
    'No',
  );
  const user = d.object({ name: d.optional(name, 'Al') });
  const pending = strict(user)['~standard'].validate({ name: null });
  expect(pending).toBeInstanceOf(Promise);
  expect(await pending).toEqual({ value: { name: 'Al' } });
  expect(d.toJsonSchema(user).properties).toEqual({ name: { type: 'string', default: 'Al' } });
});

it('refuses input that is circular or too deep, and reads each part of a union once', () => {
  const next = d.optional(d.lazy(() => chain));
  const chain: d.Decoder<unknown> = d.either(
    d.object({ next, a: d.number }),
    d.object({ next, b: d.number }),
  );
  const decoder = strict(d.object({ next }));
  const nested = (depth: number): unknown =>
    Array.from({ length: depth }).reduce((inner) => ({ next: inner, b: 1 }), null);
  const loop: Record<string, unknown> = { b: 1 };
  loop['next'] = loop;
  expect(decoder.decode(nested(60)).ok).toBe(true);
  for (const hostile of [loop, nested(100_000)]) {
    expect(decoder.decode(hostile).error?.issues).toMatchObject([{ code: 'too_deep' }]);
  }
});
