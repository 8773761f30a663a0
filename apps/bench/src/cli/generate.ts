import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { appDirectory } from '../paths.js';
import { progress } from '../processes.js';
import { ts } from '../typescript.js';
import { packageFile, scriptOf, timeProcess } from './commands.js';

export interface Generating {
  readonly schema: string;
  readonly decoders: number;
  /** The decoders whose own code has no call of `fromJsonSchema`. */
  readonly plain: number;
  /** The decoders that also refer to no decoder with such a call, directly or through others. */
  readonly plainThroughout: number;
  readonly nanoseconds: { readonly generate: number; readonly typeCheck: number };
}

const SCHEMAS = [
  ["GitHub's webhooks", '@octokit/webhooks-schemas', 'schema.json'],
  ["GitHub's OpenAPI document", '@octokit/openapi', 'generated/api.github.com.json'],
] as const;

const TSC_FLAGS = [
  '--ignoreConfig',
  '--noEmit',
  '--strict',
  '--skipLibCheck',
  '--module',
  'nodenext',
];

function timeSuccess(args: readonly string[], cwd: string): number {
  const { status, stdout, stderr, nanoseconds } = timeProcess(args, cwd);
  if (status !== 0)
    throw new Error(`${args.join(' ')} failed.\n${(stdout + stderr).slice(0, 2000)}`);
  return nanoseconds;
}

/** The names that each exported constant of a module uses, other than as keys. */
function usedNames(text: string): Map<string, Set<string>> {
  const file = ts.createSourceFile('module.ts', text, ts.ScriptTarget.ES2022);
  const constants = file.statements
    .filter(ts.isVariableStatement)
    .filter(({ modifiers }) => modifiers?.length);
  const entries = constants.map(({ declarationList: { declarations } }) => {
    const { name, initializer } = declarations[0] as ts.VariableDeclaration;
    const names = new Set<string>();
    const visit = (node: ts.Node): void => {
      if (ts.isPropertyAssignment(node)) visit(node.initializer);
      else if (ts.isPropertyAccessExpression(node) && node.name.text !== 'fromJsonSchema')
        visit(node.expression);
      else if (ts.isIdentifier(node)) names.add(node.text);
      else ts.forEachChild(node, visit);
    };
    visit(initializer as ts.Node);
    return [(name as ts.Identifier).text, names] as const;
  });
  return new Map(entries);
}

function countDecoders(text: string): Pick<Generating, 'decoders' | 'plain' | 'plainThroughout'> {
  const uses = usedNames(text);
  const usersOf = (used: string): string[] =>
    [...uses].filter(([, names]) => names.has(used)).map(([name]) => name);
  const affected = new Set(usersOf('fromJsonSchema'));
  const plain = uses.size - affected.size;
  for (const name of affected) for (const user of usersOf(name)) affected.add(user);
  return { decoders: uses.size, plain, plainThroughout: uses.size - affected.size };
}

/** Generates a module from each schema, and checks it with `tsc`, each once and as a whole process. */
export function measureGenerate(quick: boolean): Generating[] {
  const cwd = join(appDirectory, 'temp');
  mkdirSync(cwd, { recursive: true });
  return SCHEMAS.slice(0, quick ? 1 : undefined).map(([schema, name, path]) => {
    progress(`generate: ${schema}`);
    const args = ['generate', '--schema', packageFile(name, path), '--out', 'generated.ts'];
    const generate = timeSuccess([scriptOf('@decant/cli', 'decant'), ...args], cwd);
    const typeCheck = timeSuccess(
      [scriptOf('typescript', 'tsc'), ...TSC_FLAGS, 'generated.ts'],
      cwd,
    );
    const counts = countDecoders(readFileSync(join(cwd, 'generated.ts'), 'utf8'));
    return { schema, ...counts, nanoseconds: { generate, typeCheck } };
  });
}
