import type { Decoder } from '@decant/core';
import {
  callUser,
  assertArgument,
  createDecoder,
  fail,
  raise,
  thrownFault,
  typeMark,
} from '@decant/core/internal';
import type { Run, Step } from '@decant/core/internal';
import type { Fault } from '@decant/result/internal';
import { slipIn } from '../source/scan.js';
import { slipFault, unparsed } from '../source/source.js';
import { unmarked } from './bytes.js';
import { exactReadingOf, type ExactReading } from './exact.js';
import { writingRun } from './writing.js';

/** Makes `jsonText` of a decoder, and of the reader for text that has large integers. */
function parsing(inner: Decoder<unknown>, reading: ExactReading, write: Step): Decoder<unknown> {
  const run: Run = (text, context) => {
    if (typeof text !== 'string') return fail(context, text, typeMark('string'));
    const source = unmarked(text);
    let parsed: unknown;
    try {
      parsed = JSON.parse(source);
    } catch (thrown) {
      return raise(context, syntaxFault(source, thrown));
    }
    const exact = callUser(context, (json) => reading.prepare(json, parsed), source);
    return exact ? reading.reader()['~run'](exact[0], context) : inner['~run'](parsed, context);
  };
  const node = { kind: 'jsonText', inner, '~write': write, '~around': jsonText } as const;
  return createDecoder(node, run, (mapChild) => {
    let reader: Decoder<unknown> | undefined;
    const mapped = { ...reading, reader: () => (reader ??= mapChild(reading.reader())) };
    return parsing(mapChild(inner), mapped, write);
  });
}

function syntaxFault(text: string, thrown: unknown): Fault {
  const slip = slipIn(text);
  // Without a slip, the text is JSON that is more than the engine can take.
  return slip ? slipFault({ text, firstLine: 1, slip }) : thrownFault(unparsed(), thrown);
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
  return parsing(decoder, exactReadingOf(decoder), writingRun(decoder, undefined)) as never;
}
