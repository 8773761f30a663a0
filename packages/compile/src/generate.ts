import type { Decoder } from '@decant/core';
import type { Run } from '@decant/core/internal';
import type { Compilation, FunctionKind } from './compilation.js';
import { writeGuard } from './guards.js';
import { writeRun } from './runs.js';
import { CodeBuilder, isBlocked, type Writer } from './code-builder.js';

/** A `lazy` can make a new decoder at every level. An input must not cause endless compiling. */
const MAX_LATER = 100;

/** Generates the function of `root` and the functions that it calls, and adds them to the compilation. */
function extend(compilation: Compilation, rootKind: FunctionKind, root: Decoder<unknown>): Run {
  const code = new CodeBuilder();
  const written: Record<FunctionKind, Map<Decoder<unknown>, string>> = {
    runs: new Map(),
    guards: new Map(),
  };
  const nameOf = (kind: FunctionKind, decoder: Decoder<unknown>): string => {
    const known = compilation[kind].get(decoder);
    if (known) return code.ref(known);
    const write = kind === 'runs' ? writeRun : writeGuard;
    const name = written[kind].get(decoder) ?? write(writer, decoder, compilation);
    written[kind].set(decoder, name);
    return name;
  };
  const writer: Writer = {
    code,
    runOf: (decoder) => nameOf('runs', decoder),
    guardOf: (decoder) => nameOf('guards', decoder),
  };
  nameOf(rootKind, root);
  const linked = code.link([...written.runs.values(), ...written.guards.values()]);
  for (const kind of ['runs', 'guards'] as const) {
    for (const [decoder, name] of written[kind]) {
      compilation[kind].set(decoder, linked.get(name) as Run);
    }
  }
  return compilation[rootKind].get(root) as Run;
}

/** Generates the run or the guard of a decoder. Throws if `eval` is blocked. */
export function generate(rootKind: FunctionKind, root: Decoder<unknown>): Run {
  let left = MAX_LATER;
  const compilation: Compilation = {
    runs: new Map(),
    guards: new Map(),
    generateLater(kind, decoder) {
      const known = compilation[kind].get(decoder);
      if (known || left-- <= 0) return known;
      try {
        return extend(compilation, kind, decoder);
      } catch (error) {
        if (!isBlocked(error)) throw error;
        // Some platforms allow `eval` only at start-up.
        left = 0;
        return undefined;
      }
    },
  };
  return extend(compilation, rootKind, root);
}
