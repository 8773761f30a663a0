// The fastest way to read an object depends on how many shapes the inputs have. A shape is a list of
// keys in their order. Generated code has the count in its variable `shapes`. It never changes a result.
import { isPlainObject } from '@decant/core';
import type { CodeBuilder } from './code-builder.js';

/** How many inputs a profile looks at. */
const SAMPLE_SIZE = 200;

/** V8 specialises a property access for up to this many shapes. */
const FEW_SHAPES = 4;

/** With more shapes than this, reading an absent key often misses V8's cache, which is very slow. */
const MANY_SHAPES = 32;

/** A longer shape is not kept, so that an input cannot fill the memory. */
const MAX_SHAPE_LENGTH = 10_000;

/** Counts the shapes of the first inputs of one object decoder. */
class ShapeProfile {
  /** Assigned only once, when the sample is complete, so that V8 can treat it as a constant. */
  declare count?: number;
  readonly #shapes: Set<string> = new Set();
  #inputs: number = 0;

  /** Records the shape of an input, and returns the count so far. */
  observe(input: object): number {
    const { size } = this.#shapes.add(shapeOf(input));
    if (++this.#inputs === SAMPLE_SIZE || size > MANY_SHAPES) {
      this.count = size;
      this.#shapes.clear();
    }
    return size;
  }
}

function shapeOf(input: object): string {
  try {
    const shape = isPlainObject(input) ? Object.keys(input).join() : '';
    return shape.length <= MAX_SHAPE_LENGTH ? shape : '';
  } catch {
    // The input is a proxy that throws in a trap which decoding does not need.
    return '';
  }
}

/** An expression that is true exactly if `isPlainObject(x)` is. It also sets the variable `shapes`. */
export function profiledObjectCondition(code: CodeBuilder): string {
  const profile = code.ref(new ShapeProfile());
  const hasFewShapes = `(shapes = ${profile}.count ?? ${profile}.observe(x)) <= ${FEW_SHAPES}`;
  // These three reads cost nothing if V8 knows the shape. Otherwise `isPlainObject` is faster.
  const [tag, iterator] = [code.ref(Symbol.toStringTag), code.ref(Symbol.iterator)];
  const isLiteral = `x.constructor === Object && x[${tag}] === undefined && x[${iterator}] === undefined`;
  return `typeof x === 'object' && x !== null && (${hasFewShapes} && ${isLiteral} || ${code.ref(isPlainObject)}(x))`;
}

/** An expression that reads a key of `x` which is often absent. It needs the variable `shapes`. */
export function profiledRead(code: CodeBuilder, key: string): string {
  const literal = code.literal(key);
  // `Reflect.get` does not use V8's cache, so it cannot miss it.
  return `shapes > ${MANY_SHAPES} ? Reflect.get(x, ${literal}) : x[${literal}]`;
}
