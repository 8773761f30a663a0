// What a scaling case is, and the usual ways to make one.
import * as d from '@decant/all';
import { repeat, viaJson } from '../speed/samples.js';

export interface ScalingCase {
  readonly id: string;
  /** The size of the larger input. The smaller is a tenth of it. */
  readonly size: number;
  readonly unit: 'items' | 'keys' | 'characters' | 'levels';
  /** Makes an input, and returns the work to measure. The work throws if its outcome is wrong. */
  readonly prepare: (size: number) => () => unknown;
}

export const MILLION = 1_000_000;

export const items = (size: number): number[] => repeat(size, (index) => index);

export function failure(decoder: d.Decoder<unknown>, input: unknown): d.Annotation {
  const result = decoder.decode(input);
  if (result.ok) throw new Error('Bad input was accepted.');
  return result.error;
}

export type Make = (size: number) => unknown;

/** Makes cases that do `work` on the result of `make`, parsed from JSON as real input is. */
export function measuring(work: (decoder: d.Decoder<unknown>, input: unknown) => unknown) {
  return (
    id: string,
    unit: ScalingCase['unit'],
    decoder: d.Decoder<unknown>,
    make: Make,
  ): ScalingCase => ({
    id,
    unit,
    size: unit === 'levels' ? 900 : MILLION,
    prepare(size) {
      const input = viaJson(make(size));
      return () => work(decoder, input);
    },
  });
}

export const accepting = measuring((decoder, input) => decoder.verify(input));
export const rejecting = measuring((decoder, input) => failure(decoder, input).issues);
