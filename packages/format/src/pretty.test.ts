import { stripVTControlCharacters } from 'node:util';
import { array } from '@decant/collections';
import { constant, exact, number, object, optional, string, type Decoder } from '@decant/core';
import { either, oneOf, tag, taggedUnion } from '@decant/unions';
import { describe, expect, it } from 'vitest';
import { formatInline, formatPretty, type PrettyOptions } from './index.js';

const text = (decoder: Decoder<unknown>, input: unknown, options?: PrettyOptions) =>
  formatPretty(decoder.decode(input).error!, options);

const state = oneOf(['open', 'closed', 'reopened', 10]);
const size = either(constant('small'), constant('large'));

describe('hints', () => {
  it('is formatInline where there is nothing to suggest', () => {
    const { error } = object({ a: number, b: size, c: state }).decode({ b: 1, c: 'zzz' });
    expect(formatPretty(error!)).toBe(formatInline(error!));
  });

  it.each(['first_name', 'FIRST-NAME', 'fristName', 'firstNam', 'firsttName'])(
    'finds %s for a missing firstName',
    (key) => {
      expect(text(object({ firstName: string }), { age: 1, [key]: 'A' })).toContain(
        `Missing key: 'firstName'. Did you mean 'firstName' instead of '${key}'?`,
      );
    },
  );

  it('finds the known key for an unknown one, unless the input has that too', () => {
    const user = exact({ firstName: optional(string) });
    expect(text(user, { first_name: 'A' })).toContain("'first_name'. Did you mean 'firstName'?");
    expect(text(user, { first_name: 'A', firstName: 'A' })).not.toContain('Did you mean');
  });

  it('suggests no key that another field reads, and no short key for another', () => {
    expect(text(object({ name: string, names: string }), { names: '' })).not.toContain('Did you');
    expect(text(object({ id: string }), { ip: '' })).not.toContain('Did you');
  });

  it.each([
    ['opne', "'open'"],
    ['CLOSED', "'closed'"],
    ['reopend', "'reopened'"],
    ['10', '10'],
  ])('finds the choice for %s', (input, choice) => {
    expect(text(state, input)).toContain(`. Did you mean ${choice}?`);
  });

  it('takes the nearest of several', () => {
    expect(text(oneOf(['releases', 'release']), 'Release')).toContain("Did you mean 'release'?");
  });

  it('finds a tag, and a constant of an either', () => {
    const shape = taggedUnion('kind', [{ kind: tag('circle') }, { kind: tag('square') }]);
    expect(text(shape, { kind: 'sqare' })).toContain("Did you mean 'square'?");
    expect(text(size, 'larg')).toMatch(/'large'\nDid you mean 'large'\?$/);
  });

  it('does not say what a hidden value is close to', () => {
    const keyed = either(object({ token: constant('small') }), object({ token: constant('big') }));
    expect(text(state, 'opne', { sensitive: true })).not.toContain('Did you');
    expect(text(size, 'larg', { sensitive: true })).not.toContain('Did you');
    expect(text(object({ secret: state }), { secret: 'opne' })).not.toContain('Did you');
    expect(text(keyed, { token: 'smal' })).not.toContain('Did you');
  });

  it('copes with megabyte strings and very many keys', () => {
    const input: Record<string, unknown> = { field_7: 1, ['f'.repeat(1e6)]: 1 };
    for (let index = 0; index < 200_000; index++) input[`other${index}`] = 1;
    const shape = Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`field${at}`, state]));
    const message = text(object(shape), { ...input, field0: 'o'.repeat(1e6) });
    expect(message).toContain("Did you mean 'field7' instead of 'field_7'?");
    expect(message.length).toBeLessThanOrEqual(10_000);
  });
});

describe('color', () => {
  it('paints the fault and the hint, and not the input', () => {
    expect(text(oneOf(['open']), 'opne', { color: true })).toBe(
      `"opne"\n\x1b[31m^^^^^^ Must be one of 'open'. \x1b[36mDid you mean 'open'?\x1b[39m`,
    );
  });

  it('paints every line of a long message', () => {
    const lines = text(object({ a: size, b: string }), { a: 1, b: '^\0' }, { color: true });
    const plain = lines.split('\n').filter((line) => !line.includes('\x1b'));
    expect(plain).toEqual(['{', '  a: 1,', '  b: "^\\u0000",', '}']);
  });

  it('changes no word, and counts towards the bound', () => {
    const decoder = array(either(...Array.from({ length: 40 }, (_, index) => constant(index))));
    const input = Array(100).fill(-1);
    const painted = text(decoder, input, { color: true });
    expect(painted.length).toBeLessThanOrEqual(10_000);
    expect(stripVTControlCharacters(painted)).toBe(text(decoder, input));
  });
});
