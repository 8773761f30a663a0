import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Program, SourceFile, TransformerFactory } from 'typescript';
import { appDirectory } from '../../paths.js';
import { guardOf, type Library, type PrintedField } from '../library.js';

type Transform = (
  program: Program,
  options: object,
  extras: { addDiagnostic: (diagnostic: { messageText: unknown }) => never },
) => TransformerFactory<SourceFile>;

/** Runs typia's transformer, which writes the checks, through TypeScript's own API. */
async function transpile(source: string): Promise<string> {
  const { createProgramOf, ts } = await import('../../typescript.js');
  const { transform } = createRequire(join(appDirectory, 'package.json'))(
    'typia/lib/transform',
  ) as {
    transform: Transform;
  };
  const { program, file } = createProgramOf(source);
  const addDiagnostic = ({ messageText }: { messageText: unknown }): never => {
    throw new Error(`typia: ${ts.flattenDiagnosticMessageText(messageText as string, '\n')}`);
  };
  let output = '';
  program.emit(file, (_name, text) => (output = text), undefined, false, {
    before: [transform(program, {}, { addDiagnostic })],
  });
  return output;
}

function literalType(fields: readonly PrintedField[]): string {
  // Its clone loses a field of the type `{}`.
  if (fields.length === 0) return 'Record<string, unknown>';
  return `{ ${fields.map(({ key, code, optional }) => `${key}${optional ? '?' : ''}: ${code}`).join('; ')} }`;
}

export const typia: Library = {
  id: 'typia',
  package: 'typia',
  notes: [
    'Its code is generated at build time, so there is nothing to build at run time.',
    'Checks and then clones; when rejecting extra keys it returns the input itself.',
    'Has no messages, so one is joined from the path and the expected type.',
    'Cannot encode to a value.',
  ],
  imports: `import typia, { type tags } from 'typia';
const describe = ({ path, expected }) => path + ': expected ' + expected;`,
  spelling: {
    string: 'string',
    number: 'number',
    boolean: 'boolean',
    name: 'string & tags.MinLength<1> & tags.MaxLength<100>',
    count: `number & tags.Type<'int32'> & tags.Minimum<0> & tags.Maximum<1000>`,
    email: `string & tags.Format<'email'>`,
    uuid: `string & tags.Format<'uuid'>`,
    url: `string & tags.Format<'url'>`,
    timestamp: `string & tags.Format<'date-time'>`,
    literal: (value) => value,
    enum: (values) => values.join(' | '),
    array: (item) => `Array<${item}>`,
    record: (value) => `Record<string, ${value}>`,
    nullable: (inner) => `${inner} | null`,
    object: literalType,
    union: (_key, variants) => variants.map(({ fields }) => literalType(fields)).join(' | '),
    self: (name) => name,
    declare: (name, code) => `type ${name} = ${code};`,
  },
  tasks: {
    decode: 'typia.misc.createAssertClone<schema>()',
    exact: 'typia.createAssertEquals<schema>()',
    result:
      '((validate) => (input) => { const result = validate(input); return result.success ? result.data : undefined; })(typia.misc.createValidateClone<schema>())',
    message:
      '((validate) => (input) => describe(validate(input).errors[0]))(typia.createValidate<schema>())',
  },
  transpile,
};

const is = guardOf(typia, 'typia-guard', 'typia.createIs<schema>()', 'Is createIs.');

export const typiaGuard: Library = {
  ...is,
  tasks: { ...is.tasks, exact: 'typia.createEquals<schema>()' },
};
