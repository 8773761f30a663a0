import { describe, expect, it } from 'vitest';
import { field, fields, nullOr, number, string, tag, taggedUnion } from './index.js';

describe('fields', () => {
  it('drops extra properties when it encodes, even if it refuses them when it decodes', () => {
    const point = fields({ x: number }, { allowExtraFields: false });
    const wide = { x: NaN, y: 2 };
    expect(point.encoder(wide)).toStrictEqual({ x: NaN });
    expect(point.decoder(wide)).toMatchObject({ error: { tag: 'exact fields', got: ['y'] } });
  });

  it('lists every extra key, however many', () => {
    const keys = Array.from({ length: 500 }, (_, index) => `k${index}`);
    const input = Object.fromEntries(keys.map((key) => [key, 0]));
    expect(fields({}, { allowExtraFields: false }).decoder(input)).toMatchObject({
      error: { got: keys },
    });
  });

  it('counts __proto__ among the extra keys', () => {
    const input: unknown = JSON.parse('{"__proto__":1}');
    expect(fields({}, { allowExtraFields: false }).decoder(input)).toMatchObject({
      error: { tag: 'exact fields', got: ['__proto__'] },
    });
  });

  it('encodes whatever has the fields, but decodes plain objects alone', () => {
    const problem = fields({ message: string });
    expect(problem.encoder(new Error('No'))).toStrictEqual({ message: 'No' });
    expect(fields({}).decoder(Promise.resolve())).toMatchObject({ error: { tag: 'object' } });
  });

  it('takes no key from Object.prototype', () => {
    const codec = fields({ constructor: field(string, { optional: true }) });
    expect(codec.decoder({})).toEqual({ tag: 'Valid', value: {} });
  });

  it('offers null only at the level that accepts it', () => {
    expect(nullOr(fields({ a: string })).decoder({ a: null })).toStrictEqual({
      tag: 'DecoderError',
      error: { tag: 'string', got: null, path: ['a'] },
    });
  });

  it('shows the parts of a field and of a tag', () => {
    expect(field(string, { optional: true })).toStrictEqual({ codec: string, optional: true });
    const kind = tag('A', { renameTagFrom: 'a', renameFieldFrom: 'type' });
    expect(kind).toMatchObject({ renameFrom: 'type', tag: { decoded: 'A', encoded: 'a' } });
    expect(kind.codec.decoder('a')).toEqual({ tag: 'Valid', value: 'A' });
    expect(kind.codec.encoder('A')).toBe('a');
  });
});

describe('taggedUnion', () => {
  it('encodes an instance of a class', () => {
    class Timeout extends Error {
      readonly kind = 'timeout';
    }
    const failure = taggedUnion('kind', [{ kind: tag('timeout'), message: string }]);
    expect(failure.encoder(new Timeout('Late'))).toEqual({ kind: 'timeout', message: 'Late' });
  });

  it('refuses a bad definition when it is built', () => {
    expect(() => taggedUnion('k', [{ k: tag('a') }, { k: tag('a') }])).toThrow('duplicate tag');
    expect(() => taggedUnion('k' as never, [] as never)).toThrow('at least one variant');
    expect(() => taggedUnion('k' as never, [{ k: string }] as never)).toThrow("no tag() at 'k'");
    expect(() => fields({ a: string, b: field(string, { renameFrom: 'a' }) })).toThrow("key 'a'");
  });
});
