import type { Decoder } from '@decant/core';
import {
  assertArgument,
  callUser,
  createDecoder,
  fail,
  raise,
  typeMark,
} from '@decant/core/internal';
import type { Run, Step } from '@decant/core/internal';
import { withBigints } from '../source/bigints.js';
import { withoutBom } from '../source/bytes.js';
import { parseFault } from '../source/failure.js';
import { addNumbers } from '../source/numbers.js';
import { jsonSource } from './json-source.js';
import { writingRun } from './writing.js';

/**
 * `makeReader` returns the decoder that runs in place of `inner`. It is called at the first decode,
 * because it looks behind each `lazy`.
 */
function createJsonText(
  inner: Decoder<unknown>,
  makeReader: () => Decoder<unknown>,
  write: Step,
): Decoder<unknown> {
  let reader: Decoder<unknown> | undefined;
  const run: Run = (text, context) => {
    if (typeof text !== 'string') return fail(context, text, typeMark('string'));
    const source = jsonSource(withoutBom(text), 1);
    if (source.error) return raise(context, parseFault(source, source.error));
    addNumbers(context, source);
    reader ??= callUser(context, makeReader, undefined);
    return reader['~run'](source.value, context);
  };
  const node = { kind: 'jsonText', inner, '~write': write, '~around': jsonText } as const;
  return createDecoder(node, run, (mapChild) =>
    createJsonText(mapChild(inner), () => mapChild(makeReader()), write),
  );
}

/**
 * Accepts a string of JSON whose value `decoder` accepts, as in a queue's message or a form's hidden
 * field. Issues keep their paths inside the JSON, and integers are read as by `parseJson`. It encodes
 * as `stringifyJson` does.
 *
 * @example
 * object({ body: jsonText(object({ id: number })) }).verify({ body: '{"id":1}' }); // { body: { id: 1 } }
 */
export function jsonText<D extends Decoder<unknown>>(
  decoder: D,
): Decoder<D['~output'], string, D['~twoWay']> {
  assertArgument(decoder, 'decoder', 'The argument of jsonText()');
  return createJsonText(
    decoder,
    () => withBigints(decoder),
    writingRun(decoder, undefined),
  ) as never;
}
