import type { Library, PrintedField, Spelling } from './library.js';
import type { ObjectSchema, Schema } from './schema.js';
import type { Workload } from './workloads.js';

class Unsupported extends Error {}

/** Prints a schema as declarations, with one name for each distinct object, and an expression. */
function printSchema(root: Schema, spelling: Spelling): { declarations: string[]; code: string } {
  const declare = spelling.declare ?? ((name, code) => `const ${name} = ${code};`);
  const names = new Map<string, string>();
  const named = (code: string, name = `part${names.size}`): string => {
    if (!names.has(code)) names.set(code, name);
    return names.get(code) ?? name;
  };
  const fieldsOf = (schema: ObjectSchema): PrintedField[] =>
    Object.entries(schema.fields).map(([key, field]) => ({
      key,
      code: print(field),
      optional: field.kind === 'optional',
    }));

  function print(schema: Schema): string {
    switch (schema.kind) {
      case 'literal':
        return spelling.literal(JSON.stringify(schema.value));
      case 'enum':
        return spelling.enum(schema.values.map((value) => JSON.stringify(value)));
      case 'array':
      case 'record':
      case 'nullable':
        return spelling[schema.kind](print(schema.inner));
      case 'optional':
        return print(schema.inner);
      case 'object':
        return named(spelling.object(fieldsOf(schema), schema.exact));
      case 'union':
        return spelling.union(
          schema.key,
          schema.variants.map((variant) => {
            const tag = variant.fields[schema.key];
            if (tag?.kind !== 'literal') throw new TypeError(`A variant has no ${schema.key}`);
            return { tag: JSON.stringify(tag.value), fields: fieldsOf(variant) };
          }),
        );
      case 'recursive': {
        const body = spelling.object(fieldsOf(schema.inner), schema.inner.exact);
        return named(spelling.recursive?.('tree', body) ?? body, 'tree');
      }
      case 'self':
        return spelling.self('tree');
      default: {
        const code = spelling[schema.kind];
        if (code === undefined) throw new Unsupported();
        return code;
      }
    }
  }

  const code = print(root);
  return { code, declarations: [...names].map(([body, name]) => declare(name, body)) };
}

function printWorkload(library: Library, { id, task, schema }: Workload): string {
  const exact = schema.kind === 'object' && schema.exact ? library.tasks.exact : undefined;
  const run = exact ?? library.tasks[task === 'reject' ? 'result' : task];
  if (run === undefined) throw new Unsupported();
  const { declarations, code } = printSchema(schema, library.spelling);
  const finished = library.finish?.(code) ?? code;
  const last = library.spelling.declare?.('schema', finished) ?? `const schema = ${finished};`;
  const body = [...declarations, last].map((line) => `  ${line}\n`).join('');
  return task === 'build'
    ? `export const ${id} = (input) => {\n${body}  return ${run};\n};`
    : `export const ${id} = (() => {\n${body}  return ${run};\n})();`;
}

/**
 * A module that exports a function for each workload that the library can do.
 *
 * It is source code, not calls made in a loop, since engines treat object literals and closures
 * that are written out differently from those that a program assembles.
 */
export async function moduleFor(library: Library, workloads: readonly Workload[]): Promise<string> {
  const parts = workloads.flatMap((workload) => {
    try {
      return [printWorkload(library, workload)];
    } catch (error) {
      if (error instanceof Unsupported) return [];
      throw error;
    }
  });
  const flags = library.areGuards ? ['export const areGuards = true;'] : [];
  const source = `${[library.imports, ...flags, ...parts].join('\n\n')}\n`;
  return library.transpile ? library.transpile(source) : source;
}
