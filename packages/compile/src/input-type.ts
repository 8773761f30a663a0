// A guard narrows to the decoder's input type. A few decoders accept more than that type says: `url`
// takes a `URL`, `fromText` a `FormData`, and a strict schema a `null` for an absent key. For such a
// value the guard must return false. This file builds decoders that accept only what the type says.
import { isPlainObject, unknown, type Decoder } from '@decant/core';
import { allows, childrenOf, compose, containerOf, createObject } from '@decant/core/internal';
import { fail, memoize, rebuild, traitsOf, typeMark } from '@decant/core/internal';
import type { NodeOf, ObjectNode } from '@decant/core/internal';
import type { OwnMark } from '@decant/result/internal';

type AnyDecoder = Decoder<unknown>;

const OUTSIDE_TYPE: OwnMark = /* @__PURE__ */ typeMark("of the decoder's input type");

/** Accepts the values for which `test` is true. */
function satisfying(test: (value: unknown) => boolean): AnyDecoder {
  return compose([], () => (input, context) => {
    return test(input) ? input : fail(context, input, OUTSIDE_TYPE);
  });
}

/** Runs each decoder on the same input, and returns the output of the last. */
function allOf(decoders: readonly AnyDecoder[]): AnyDecoder {
  return compose(decoders, (...runs) => (input, context) => {
    let output: unknown;
    for (const run of runs) if (!context.fault) output = run(input, context);
    return output;
  });
}

/** Runs the decoder that `choose` picks for an input, by its index. */
function chosenFrom(
  decoders: readonly AnyDecoder[],
  choose: (input: unknown) => number,
): AnyDecoder {
  return compose(
    decoders,
    (...runs) =>
      (input, context) =>
        runs[choose(input)]?.(input, context),
  );
}

/** A form may send any value but a file as text, and leaves out a checkbox that is not ticked. */
function scalarAsText(decoder: AnyDecoder): AnyDecoder {
  const traits = traitsOf(decoder, 'input', 0);
  const isText = decoder.node.kind !== 'instanceOf';
  const isCheckbox = traits.types?.includes('boolean');
  return satisfying((value) => {
    if (typeof value === 'string') return isText;
    return (value === undefined && !!isCheckbox) || allows(traits, value);
  });
}

/** A form may leave out an empty list, and may send a list of one scalar as that scalar. */
function arrayAsText(decoder: AnyDecoder, { item }: NodeOf<'array'>): AnyDecoder {
  return chosenFrom([unknown, rebuild(decoder, asText), asText(item)], (input) =>
    input === undefined ? 0 : typeof input === 'object' ? 1 : 2,
  );
}

function objectAsText({ fields }: ObjectNode): AnyDecoder {
  return createObject({
    kind: 'object',
    fields: fields.map((field) => ({
      ...field,
      decoder: asText(field.decoder),
      presence: field.presence === 'optional' ? 'optional' : 'implicit',
    })),
    extraKeys: 'drop',
    presence: 'implicit',
  });
}

/** Finds the variant by the text of its tag, since a form sends the tag `1` as `'1'`. */
function taggedUnionAsText({ key, variants, otherwise }: NodeOf<'taggedUnion'>): AnyDecoder {
  const tags = [...variants.keys()].map(String);
  const decoders = [...variants.values()].map(asText);
  return chosenFrom(
    [otherwise ? asText(otherwise) : satisfying(() => false), ...decoders],
    (input) => {
      const tag: unknown = isPlainObject(input) ? input[key] : undefined;
      return Object(tag) === tag ? 0 : tags.indexOf(String(tag)) + 1;
    },
  );
}

/**
 * Accepts the input type of `fromText(decoder)`: the same objects and arrays, with text in place of any
 * scalar. It checks no value beyond its type, and calls no callback.
 */
const asText: (decoder: AnyDecoder) => AnyDecoder = /* @__PURE__ */ memoize((decoder) => {
  const { node } = decoder;
  const inner = childrenOf(decoder).flatMap((child) =>
    child.role === 'same' ? child.decoder : [],
  );
  switch (node.kind) {
    case 'object':
    case 'objectWithRest':
      return objectAsText(node);
    case 'array':
      return arrayAsText(decoder, node);
    case 'url':
      return satisfying((value) => typeof value === 'string');
    case 'optional':
    case 'prefault': {
      const absent: readonly unknown[] = node.kind === 'optional' ? node.accepts : [undefined];
      // In the type, text may also stand for `null`.
      const isAbsent = (input: unknown): boolean =>
        absent.includes(typeof input === 'string' ? null : input);
      return chosenFrom([asText(node.inner), unknown], (input) => Number(isAbsent(input)));
    }
    case 'taggedUnion':
      return taggedUnionAsText(node);
    case 'either':
    case 'lazy':
      return rebuild(decoder, asText);
    default:
      if (containerOf(node)) return rebuild(decoder, asText);
      return inner.length > 0 ? allOf(inner.map(asText)) : scalarAsText(decoder);
  }
});

/** The same decoder, but for the inputs that its input type does not have. */
export const withinInputType: (decoder: AnyDecoder) => AnyDecoder = /* @__PURE__ */ memoize(
  (decoder) => {
    const { node } = decoder;
    switch (node.kind) {
      case 'url':
        return allOf([asText(decoder), decoder]);
      case 'fromText':
        return allOf([asText(node.inner), decoder]);
      case 'nullsAsAbsent':
        return withinInputType(node.inner);
      case 'pipe': {
        const inner = withinInputType(node.inner);
        return inner === node.inner ? decoder : inner.pipe(node.next);
      }
      default:
        // A converted value is not part of the input, so it may have any type.
        if (childrenOf(decoder).some(({ role }) => role === 'converted')) return decoder;
        return rebuild(decoder, withinInputType);
    }
  },
);
