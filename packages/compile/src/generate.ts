import type { Decoder } from '@decant/core';
import type { Run } from '@decant/core/internal';
import type { Compilation, Product } from './compilation.js';
import { writeGuard } from './guards.js';
import { writeRun } from './runs.js';
import { Unit, type Writer } from './unit.js';

/** A `lazy` can make a new decoder at every level, and input must not set off endless compiling. */
const MAX_LATER = 100;

/** Tells that the platform would not or could not generate code from a fault in that code. */
export function isRefusal(error: unknown): error is Error {
  return (error as Error).name !== 'SyntaxError';
}

/** Generates one function, and adds it and all that it calls to the compilation. */
function extend(compilation: Compilation, product: Product, root: Decoder<unknown>): Run {
  const unit = new Unit();
  const written: Record<Product, Map<Decoder<unknown>, string>> = {
    runs: new Map(),
    guards: new Map(),
  };
  const nameOf = (kind: Product, decoder: Decoder<unknown>): string => {
    const known = compilation[kind].get(decoder);
    if (known) return unit.ref(known);
    const write = kind === 'runs' ? writeRun : writeGuard;
    const name = written[kind].get(decoder) ?? write(writer, decoder, compilation);
    written[kind].set(decoder, name);
    return name;
  };
  const writer: Writer = {
    unit,
    runOf: (decoder) => nameOf('runs', decoder),
    guardOf: (decoder) => nameOf('guards', decoder),
  };
  nameOf(product, root);
  const linked = unit.link([...written.runs.values(), ...written.guards.values()]);
  for (const kind of ['runs', 'guards'] as const) {
    for (const [decoder, name] of written[kind]) {
      compilation[kind].set(decoder, linked.get(name) as Run);
    }
  }
  return compilation[product].get(root) as Run;
}

/** Generates the run or the guard of a decoder. It throws where that is forbidden. */
export function generate(product: Product, root: Decoder<unknown>): Run {
  let left = MAX_LATER;
  const compilation: Compilation = {
    runs: new Map(),
    guards: new Map(),
    stacks: new Map(),
    later(kind, decoder) {
      const known = compilation[kind].get(decoder);
      if (known || left-- <= 0) return known;
      try {
        return extend(compilation, kind, decoder);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        // Some platforms allow at start-up what they forbid later.
        left = 0;
        return undefined;
      }
    },
  };
  return extend(compilation, product, root);
}
