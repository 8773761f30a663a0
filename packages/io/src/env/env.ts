import { isPlainObject, type Decoder } from '@decant/core';
import {
  annotationOf,
  createDecoder,
  leavesOf,
  raise,
  runOf,
  thrownFault,
  valueAt,
} from '@decant/core/internal';
import { isSecretKey } from '@decant/format/internal';
import { err, type DecodeResult } from '@decant/result';
import { faultOf, type Fault } from '@decant/result/internal';
import { slipIn } from '../source/scan.js';
import { slipFault, unparsed } from '../source/source.js';
import { itemsReader, objectReader, orSingle } from '../text/containers.js';
import { once, type Dialect, type ReaderOf } from '../text/dialect.js';
import { declaredBy, isListLeaf, isNothing, isObjectLeaf } from '../text/expectation.js';
import { createReaderOf, multiReader } from '../text/reader.js';

/** Decodes the texts that `isJson` picks as JSON, in which nothing is converted. */
function orJson(
  decoder: Decoder<unknown>,
  isJson: (text: string) => boolean,
  otherwise: Decoder<unknown> = decoder,
): Decoder<unknown> {
  return createDecoder({ kind: 'custom' }, (text, context) => {
    if (typeof text !== 'string' || !isJson(text)) return otherwise['~run'](text, context);
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch (thrown) {
      const slip = slipIn(text);
      const fault = slip && slipFault({ text, firstLine: 1, slip });
      return raise(context, fault ?? thrownFault(unparsed(), thrown));
    }
    return decoder['~run'](value, context);
  });
}

/** Tells a JSON container, even a mistyped one, from other text such as `[::1]:80,[::2]:80`. */
function looksLikeJson(text: string): boolean {
  return /^\s*(?:\{|\[\s*["'[{])/.test(text) || (/^\s*\[/.test(text) && !slipIn(text));
}

function splitAtCommas(input: unknown): string[] | undefined {
  return typeof input === 'string' ? input.split(',').map((item) => item.trim()) : undefined;
}

/** The walk for the value of a variable. */
function createValueReaderOf(omitted: Dialect['omitted']): ReaderOf {
  const dialect: Dialect = {
    omitted,
    special(decoder) {
      const { node } = decoder;
      const leaves = leavesOf(decoder).filter((leaf) => !isNothing(leaf));
      if (leaves.length > 0 && leaves.every(isObjectLeaf)) return orJson(decoder, () => true);
      if (node.kind === 'json') return orJson(decoder, looksLikeJson);
      if (node.kind === 'multi' && !node.types.includes('string')) {
        return orJson(decoder, looksLikeJson, multiReader(decoder, node));
      }
      if (!isListLeaf(node)) return undefined;
      const items = orSingle(itemsReader(decoder, readerOf, dialect), splitAtCommas);
      return orJson(decoder, looksLikeJson, items);
    },
  };
  const readerOf = createReaderOf(dialect);
  return readerOf;
}

/** The walk for the environment as a whole, where no object sees another's variables. */
const environmentReaderOf: () => ReaderOf = /* @__PURE__ */ once(() => {
  const omitted = (): undefined => undefined;
  const valueReaderOf = createValueReaderOf(omitted);
  const dialect: Dialect = {
    omitted,
    special: ({ node }) =>
      node.kind === 'object' ? objectReader(node, valueReaderOf, dialect, false) : undefined,
  };
  return createReaderOf(dialect);
});

/** Formatters mask by key, so JSON text with a secret in it is given to them parsed, or not at all. */
function maskable(value: unknown): unknown {
  if (typeof value !== 'string' || !looksLikeJson(value)) return value;
  if (!value.split('"').some(isSecretKey)) return value;
  return slipIn(value) ? unparsed() : JSON.parse(value);
}

function withMaskableInput(fault: Fault): Fault {
  if (!isPlainObject(fault.input)) return fault;
  const entries = Object.entries(fault.input);
  return {
    ...fault,
    input: Object.fromEntries(entries.map(([key, value]) => [key, maskable(value)])),
    marks: fault.marks.map((mark) =>
      mark.fault ? { ...mark, fault: { ...mark.fault, input: maskable(mark.fault.input) } } : mark,
    ),
  };
}

/**
 * Decodes environment variables, converting each to what its decoder expects: a number, a bigint, a
 * boolean, a constant, an array from comma-separated text, an object from JSON. An empty value is
 * absent, unless a string is expected.
 *
 * Only the variables that the decoder declares are read, so no other can show up in a message.
 *
 * @example
 * parseEnv(object({ PORT: number, DEBUG: optional(boolean, false) }), { PORT: '80' });
 * // { ok: true, value: { PORT: 80, DEBUG: false } }
 */
export function parseEnv<T>(decoder: Decoder<T>, env: object): DecodeResult<T> {
  runOf(decoder, 'The first argument of parseEnv()');
  const { keys, isOpen } = declaredBy(decoder);
  if (isOpen) {
    throw new TypeError(
      'The decoder of parseEnv() must declare its variables, as object() and fields() do',
    );
  }
  if (typeof env !== 'object' || env === null || Symbol.iterator in env) {
    throw new TypeError('The second argument of parseEnv() must be an object of variables');
  }
  const variables = [...keys]
    .map((key) => [key, valueAt(env, key)] as const)
    .filter(([, value]) => value !== undefined);
  const result = environmentReaderOf()(decoder).decode(Object.fromEntries(variables));
  if (result.ok) return result as DecodeResult<T>;
  return err(annotationOf(withMaskableInput(faultOf(result.error))));
}
