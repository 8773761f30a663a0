// Makes the output of an object. A literal is several times faster than adding keys one by one, but
// an absent key must stay absent. So each combination of present keys needs a literal of its own.
import { CodeBuilder, evaluate, isBlocked } from './code-builder.js';

/** With up to this many optional keys, the source holds a literal for every combination. */
const MAX_ENUMERATED = 3;

/** A combination is a number with one bit for each optional key. It must be a safe integer. */
const MAX_BITS = 52;

/** Inputs choose the combinations, so the literals of one object may have only this many keys in all. */
const MAX_LITERAL_KEYS = 2500;

/** A property of the output. All three parts are source code. */
export interface Property {
  readonly name: string;
  readonly variable: string;
  /** The condition under which the output has the property. Without one, it always has it. */
  readonly when: string | undefined;
}

type MakeOutput = (...values: unknown[]) => object;

function literalOf(properties: readonly Property[]): string {
  return `{ ${properties.map(({ name, variable }) => `${name}: ${variable}`).join(', ')} }`;
}

function variablesOf(properties: readonly Property[]): string {
  return properties.map(({ variable }) => variable).join(', ');
}

/** An expression with a literal for every combination. */
function everyLiteral(properties: readonly Property[]): string {
  const optional = properties.find(({ when }) => when);
  if (!optional) return literalOf(properties);
  const present = properties.map((each) =>
    each === optional ? { ...each, when: undefined } : each,
  );
  const absent = properties.filter((each) => each !== optional);
  return `${optional.when} ? ${everyLiteral(present)} : ${everyLiteral(absent)}`;
}

/** Statements that make `o` by adding the keys one by one. */
function keyByKey(properties: readonly Property[]): string {
  const firstOptional = properties.findIndex(({ when }) => when);
  const additions = properties
    .slice(firstOptional)
    .map(({ name, variable, when }) => `${when ? `if (${when}) ` : ''}o[${name}] = ${variable};`);
  return [`o = ${literalOf(properties.slice(0, firstOptional))};`, ...additions].join('\n');
}

/** Makes a function that generates the literal of a combination when an input first has it. */
function literalCache(
  properties: readonly Property[],
): (combination: number) => MakeOutput | undefined {
  const optional = properties.filter(({ when }) => when);
  const literals = new Map<number, MakeOutput>();
  let limit = MAX_LITERAL_KEYS / properties.length;

  function add(combination: number): MakeOutput | undefined {
    const absent = new Set(
      optional.filter((_, bit) => Math.floor(combination / 2 ** bit) % 2 === 0),
    );
    const literal = literalOf(properties.filter((each) => !absent.has(each)));
    try {
      const make = evaluate(new CodeBuilder(), `(${variablesOf(properties)}) => (${literal})`);
      literals.set(combination, make as MakeOutput);
    } catch (error) {
      if (!isBlocked(error)) throw error;
      limit = 0;
    }
    return literals.get(combination);
  }

  return (combination) =>
    literals.get(combination) ?? (literals.size < limit ? add(combination) : undefined);
}

/** Statements that declare the output `o`, with the properties in this order. */
export function outputStatements(code: CodeBuilder, properties: readonly Property[]): string[] {
  const conditions = properties.flatMap(({ when }) => when ?? []);
  if (conditions.length <= MAX_ENUMERATED) return [`const o = ${everyLiteral(properties)};`];
  const full = `let o; if (${conditions.join(' && ')}) o = ${literalOf(properties)};`;
  if (conditions.length > MAX_BITS || properties.length > MAX_LITERAL_KEYS) {
    return [`${full} else { ${keyByKey(properties)} }`];
  }
  const combination = conditions.map((when, bit) => `(${when} ? ${2 ** bit} : 0)`).join(' + ');
  return [
    `${full} else {`,
    `const make = ${code.ref(literalCache(properties))}(${combination});`,
    `if (make) o = make(${variablesOf(properties)}); else { ${keyByKey(properties)} }`,
    '}',
  ];
}
