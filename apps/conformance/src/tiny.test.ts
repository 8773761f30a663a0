import { compile } from '@decant/compile';
import { formatPath } from '@decant/format';
import * as ours from '@decant/tiny';
import fc from 'fast-check';
import * as theirs from 'tiny-decoders';
import { describe, expect, it } from 'vitest';
import { anyValue, cases, reprOptions, type Tiny } from './tiny-cases.js';

const runs = { seed: 24, numRuns: 3000 };
const decant = ours as unknown as Tiny;

/** The peer, mended so that "Or expected" stays on the level that it is about. */
const peer: Tiny = {
  ...theirs,
  nullOr: (codec) => atOwnLevel(codec, theirs.nullOr(codec)),
  undefinedOr: (codec) => atOwnLevel(codec, theirs.undefinedOr(codec)),
};

function atOwnLevel<T, E>(inner: Pick<theirs.Codec<T>, 'decoder'>, outer: theirs.Codec<T, E>) {
  const decoder = (value: unknown) => {
    const result = outer.decoder(value);
    const below = inner.decoder(value);
    if (result.tag === 'Valid' || below.tag === 'Valid') return result;
    // The peer also forgets one of the two when a third wrapper comes around them.
    const isSettled = below.error.path.length > 0 || below.error.orExpected === 'null or undefined';
    return isSettled ? below : result;
  };
  return { ...outer, decoder };
}

describe('@decant/tiny and tiny-decoders', () => {
  it('export the same names', () => {
    expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort());
  });

  it('agree on results, errors, messages and encoded values', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(cases, reprOptions, ({ build, input }, options) => {
        const [codec, reference] = [build(decant), build(peer)];
        const result = codec.decoder(input);
        const expected = reference.decoder(input);
        expect(result).toStrictEqual(expected);
        seen.add(expected.tag === 'Valid' ? 'Valid' : expected.error.tag);
        if (result.tag === 'Valid') {
          const wire = codec.encoder(result.value);
          expect(wire).toStrictEqual(reference.encoder(result.value));
          expect(ours.repr(wire, { depth: 9 })).toBe(theirs.repr(wire, { depth: 9 }));
          expect(codec.decoder(wire)).toStrictEqual(result);
        } else if (expected.tag === 'DecoderError') {
          expect(ours.format(result.error, options)).toBe(theirs.format(expected.error, options));
        }
      }),
      runs,
    );
    // A success, and each of the 14 kinds of error.
    expect(seen.size).toBe(15);
  });

  it('agree on JSON text', () => {
    const outcome = (act: () => unknown) => {
      try {
        return act();
      } catch (thrown) {
        return String(thrown);
      }
    };
    fc.assert(
      fc.property(cases, fc.nat(3), fc.nat(3), ({ build, input }, space, cut) => {
        const [codec, reference] = [build(decant), build(peer)];
        const result = reference.decoder(input);
        fc.pre(result.tag === 'Valid');
        const text = outcome(() => theirs.JSON.stringify(reference, result.value, space)) as string;
        expect(outcome(() => ours.JSON.stringify(codec, result.value, space))).toBe(text);
        const sent = text.slice(cut === 0 ? 1 : 0);
        expect(ours.JSON.parse(codec, sent)).toStrictEqual(theirs.JSON.parse(reference, sent));
      }),
      { ...runs, numRuns: 1000 },
    );
  });

  it('agree on repr, with any options', () => {
    fc.assert(
      fc.property(anyValue, reprOptions, (value, options) => {
        expect(ours.repr(value, options)).toBe(theirs.repr(value, options));
      }),
      runs,
    );
  });

  it('agree with the first paragraph of formatPath, and when compiled', () => {
    fc.assert(
      fc.property(cases, ({ build, input }) => {
        const codec = build(decant) as ours.TinyCodec<unknown>;
        const expected = build(peer).decoder(input);
        fc.pre('node' in codec && '~run' in codec);
        for (const { error, value } of [codec.decode(input), compile(codec).decode(input)]) {
          if (expected.tag === 'Valid') expect(value).toStrictEqual(expected.value);
          else expect(formatPath(error!).split('\n\n')[0]).toBe(theirs.format(expected.error));
        }
      }),
      { ...runs, numRuns: 1000 },
    );
  });

  it("take each other's codecs and fields", () => {
    const wire = { type: 'a', list: [1] };
    const kind = { renameFieldFrom: 'type' } as const;
    for (const codec of [
      ours.taggedUnion('k', [{ k: theirs.tag('a', kind), list: theirs.array(ours.number) }]),
      theirs.taggedUnion('k', [{ k: ours.tag('a', kind), list: ours.array(theirs.number) }]),
    ]) {
      expect(codec.decoder(wire)).toEqual({ tag: 'Valid', value: { k: 'a', list: [1] } });
      expect(codec.encoder({ k: 'a', list: [1] })).toEqual(wire);
    }
  });
});
