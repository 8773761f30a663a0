import type { Formatter } from '@decant/format';
import { err, ok, type Annotation, type DecodeResult } from '@decant/result';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { asDecoder } from './arguments.js';
import type { Accept, Decoder, RefineOptions } from './decoder-type.js';
import { errorIn, exceptionOf } from './errors.js';
import { createContext, execute, hooks } from './execute.js';
import { describeFault } from './faults.js';
import { messageMark } from './marks.js';
import type { DecoderNode, WrapperNode } from './node.js';
import { raise, type Run, type Step } from './run.js';
import { standardResultOf } from './standard.js';
import { acceptStep, refineStep, rejectStep, transformStep } from './steps.js';

/** Returns the decoder that takes the place of a child. */
export type MapChild = (child: Decoder<unknown>) => Decoder<unknown>;

/** Makes the same decoder around other children. */
export type Rebuild = (mapChild: MapChild) => Decoder<unknown>;

/** Implements `Decoder`, whose interface holds the documentation and the precise types. */
class BaseDecoder {
  declare readonly node: DecoderNode;
  declare readonly '~run': Run;
  declare readonly '~rebuild': Rebuild | undefined;

  constructor(node: DecoderNode, run: Run, rebuild: Rebuild | undefined) {
    this.node = node;
    this['~run'] = run;
    this['~rebuild'] = rebuild;
  }

  decode = (input: unknown): DecodeResult<unknown> => {
    const context = createContext();
    const value = execute(this, input, context);
    return context.fault ? err(errorIn(context, this as unknown as Decoder<unknown>)) : ok(value);
  };

  verify = (input: unknown, formatter?: Formatter): unknown => {
    const context = createContext();
    const value = execute(this, input, context);
    if (context.fault)
      throw exceptionOf(errorIn(context, this as unknown as Decoder<unknown>), formatter);
    return value;
  };

  value = (input: unknown): unknown => execute(this, input, createContext());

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

  describe(this: Decoder<unknown>, message: string): Decoder<unknown> {
    const mark = messageMark(message);
    return wrap(
      { kind: 'describe', inner: this, message },
      ({ '~run': run }) =>
        (input, context) => {
          const value = run(input, context);
          return context.fault ? raise(context, describeFault(context.fault, mark)) : value;
        },
    );
  }

  chain(next: Accept<unknown, unknown, Decoder<unknown>> | Decoder<unknown>): Decoder<unknown> {
    return this.pipe(next);
  }

  pipe(next: Accept<unknown, unknown, Decoder<unknown>> | Decoder<unknown>): Decoder<unknown> {
    if (typeof next === 'function') return withStep(this, 'transform', acceptStep(next));
    const { '~run': run } = this;
    const { '~run': runNext } = asDecoder(next);
    return createDecoder(
      { kind: 'pipe', inner: this as unknown as Decoder<unknown>, next },
      (input, context) => {
        const value = run(input, context);
        return context.fault ? undefined : runNext(value, context);
      },
    );
  }

  get '~standard'(): StandardSchemaV1.Props {
    const decoder = this as unknown as Decoder<unknown>;
    return {
      version: 1,
      vendor: 'decant',
      // Look for async steps on each call, not here: a framework may read this property before a
      // `lazy` can be resolved.
      validate: (input) =>
        hooks.validate?.(decoder, input) ?? standardResultOf(decoder.decode(input)),
    };
  }
}

/**
 * Makes a decoder. The caller must make sure that the types are right, and that `run` does what
 * `node` says. A decoder with children needs `rebuild`.
 */
export function createDecoder<Output, Input, TwoWay extends boolean>(
  node: DecoderNode,
  run: Run,
  rebuild?: Rebuild,
): Decoder<Output, Input, TwoWay> {
  return new BaseDecoder(node, run, rebuild) as unknown as Decoder<Output, Input, TwoWay>;
}

/** The `rebuild` that a decoder was made with, if any. */
export function rebuilderOf(decoder: Pick<Decoder<unknown>, 'node'>): Rebuild | undefined {
  return (decoder as BaseDecoder)['~rebuild'];
}

/** Makes a decoder with the one child `node.inner`. `around` makes its run from that child. */
export function wrap<Output, Input, TwoWay extends boolean>(
  node: WrapperNode,
  around: (inner: Decoder<unknown>) => Run,
): Decoder<Output, Input, TwoWay> {
  return createDecoder(node, around(asDecoder(node.inner)), (mapChild) =>
    wrap({ ...node, inner: mapChild(node.inner) }, around),
  );
}

/** Makes a decoder that passes the output of `inner` through a step. */
export function withStep<T, Output, Input, TwoWay extends boolean>(
  inner: Pick<Decoder<T>, '~run'>,
  kind: 'constraint' | 'refine' | 'transform' | 'convert',
  step: Step<T>,
  details?: object,
): Decoder<Output, Input, TwoWay> {
  const node = { kind, inner, ...details, '~step': step } as unknown as WrapperNode;
  return wrap(node, (child) => {
    const { '~run': run } = child;
    return (input, context) => {
      const value = run(input, context);
      return context.fault ? undefined : step(value as T, context, input, child);
    };
  });
}

/**
 * Makes a decoder that walks know only by its children. `make` gets the children's runs, in order,
 * and returns the decoder's run.
 */
export function compose(
  children: readonly Decoder<unknown>[],
  make: (...runs: Run[]) => Run,
  node: DecoderNode = { kind: 'custom' },
): Decoder<unknown> {
  return createDecoder(node, make(...children.map((child) => child['~run'])), (mapChild) =>
    compose(
      children.map((child) => mapChild(child)),
      make,
      node,
    ),
  );
}
