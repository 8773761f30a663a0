// Times `parseJson` beside its two halves, in turns.
import { deepStrictEqual } from 'node:assert';
import { array, parseJson, type Decoder } from '@decant/all';
import { serve } from '../processes.js';
import { repeat } from '../speed/samples.js';
import { takeSample, undisturbed, type Run } from '../timing.js';
import { logLines, logRecord } from './records.js';

export interface Parsing {
  readonly text: string;
  readonly parseJsonNanoseconds: number;
  readonly parseThenDecodeNanoseconds: number;
}

function compare(text: string, decoder: Decoder<unknown>, inputs: readonly string[]): Parsing {
  const whole: Run = (input) => parseJson(decoder, input as string);
  const halves: Run = (input) => decoder.decode(JSON.parse(input as string));
  for (const run of [whole, halves]) {
    for (const input of inputs) {
      deepStrictEqual(run(input), decoder.decode(decoder.verify(JSON.parse(input))));
    }
  }
  const kept: unknown[] = [];
  const turns = repeat(60, () => ({
    whole: takeSample(whole, inputs, kept),
    halves: takeSample(halves, inputs, kept),
  })).slice(20);
  return {
    text,
    parseJsonNanoseconds: undisturbed(turns.map((turn) => turn.whole)),
    parseThenDecodeNanoseconds: undisturbed(turns.map((turn) => turn.halves)),
  };
}

serve({
  measure: (): Parsing[] => [
    compare('one record', logRecord, logLines(500)),
    compare('1,000 records', array(logRecord), [`[${logLines(1000).join(',')}]`]),
  ],
});
