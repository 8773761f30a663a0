import type { Formatter } from '@decant/format';
import { echo } from '@decant/format/internal';
import { err, ok, type Annotation, type DecodeResult } from '@decant/result';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Accept, Decoder, RefineOptions } from './decoder-type.js';
import { context, execute } from './execute.js';
import { DecodingError, failureOf } from './failure.js';
import type { DecoderNode } from './node.js';
import { raise, takeFault, type Run, type Step } from './run.js';
import {
  acceptStep,
  messageMark,
  pipeRun,
  refineStep,
  rejectStep,
  reword,
  runOf,
  thenRun,
  transformStep,
} from './steps.js';

/** Implements `Decoder`, whose interface holds the documentation and the precise types. */
class BaseDecoder {
  declare readonly node: DecoderNode;
  declare readonly '~run': Run;

  constructor(node: DecoderNode, run: Run) {
    this.node = node;
    this['~run'] = run;
  }

  decode = (input: unknown): DecodeResult<unknown> => {
    const value = execute(this, input);
    return context.fault ? err(failureOf(takeFault(context))) : ok(value);
  };

  verify = (input: unknown, formatter?: Formatter): unknown => {
    const value = execute(this, input);
    if (!context.fault) return value;
    const fault = takeFault(context);
    const error = failureOf(fault);
    // `rows.map(decoder.verify)` passes an index here. Options in place of a formatter must throw,
    // not be ignored, for they may ask to hide the input.
    const message = formatter && typeof formatter !== 'number' ? formatter(error) : echo(fault);
    throw typeof message === 'string' ? new DecodingError(error, message) : message;
  };

  value = (input: unknown): unknown => {
    const value = execute(this, input);
    context.fault = undefined;
    return value;
  };

  transform(convert: (value: unknown) => unknown): Decoder<unknown> {
    return withStep(this, 'transform', transformStep(convert));
  }

  refine(
    predicate: (value: unknown) => boolean,
    message: string,
    options?: RefineOptions,
  ): Decoder<unknown> {
    return withStep(this, 'refine', refineStep(predicate, message, options?.path));
  }

  refineType(): this {
    return this;
  }

  reject(objection: (value: unknown) => string | Annotation | null): Decoder<unknown> {
    return withStep(this, 'refine', rejectStep(objection));
  }

  describe(message: string): Decoder<unknown> {
    const run = this['~run'];
    messageMark(message);
    return createDecoder({ kind: 'describe', inner: this as never, message }, (input, within) => {
      const value = run(input, within);
      return within.fault ? raise(within, reword(within.fault, message)) : value;
    });
  }

  chain(next: Accept<unknown, unknown, Decoder<unknown>> | Decoder<unknown>): Decoder<unknown> {
    return this.pipe(next);
  }

  pipe(next: Accept<unknown, unknown, Decoder<unknown>> | Decoder<unknown>): Decoder<unknown> {
    if (typeof next === 'function') return withStep(this, 'transform', acceptStep(next));

    return createDecoder(
      { kind: 'pipe', inner: this as never, next },
      pipeRun(this['~run'], runOf(next)),
    );
  }

  get '~standard'(): StandardSchemaV1.Props {
    return {
      version: 1,
      vendor: 'decant',
      validate: (input) => {
        const { error, value } = this.decode(input);
        return error ? { issues: error.issues } : { value };
      },
    };
  }
}

/** Makes a decoder. The caller answers for its types, and for `run` doing what `node` says. */
export function createDecoder<Output, Input, TwoWay extends boolean>(
  node: DecoderNode,
  run: Run,
): Decoder<Output, Input, TwoWay> {
  return new BaseDecoder(node, run) as unknown as Decoder<Output, Input, TwoWay>;
}

/** Makes a decoder that passes the output of `inner` through a step. */
export function withStep<T, Output, Input, TwoWay extends boolean>(
  inner: Pick<Decoder<T>, '~run'>,
  kind: 'refine' | 'transform' | 'convert',
  step: Step<T>,
  details?: object,
): Decoder<Output, Input, TwoWay> {
  const node = { kind, inner, ...details, '~step': step } as unknown as DecoderNode;
  return createDecoder(node, thenRun(runOf(inner as Decoder<T>), step));
}
