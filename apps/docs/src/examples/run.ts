import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import ts from 'typescript';
import { app, root } from '../paths.js';
import type { Example } from './example.js';

/** This folder is inside the app, so an example imports the built packages as a user does. */
const folder = join(app, 'temp/examples');

/** Defines `$shown`, which reports a value as Node prints it. A string is also reported unquoted. */
const EPILOGUE = `
import { inspect as $inspect } from 'node:util';
import { parentPort as $port } from 'node:worker_threads';
function $shown(value: unknown): void {
  const printed = $inspect(value, { depth: null, breakLength: Infinity, compact: true });
  $port?.postMessage(typeof value === 'string' ? [printed, value] : [printed]);
}`;

export interface Outcome {
  readonly output: string;
  readonly results: readonly string[];
}

export interface Compiled extends Example {
  readonly typeErrors: () => string[];
  /** Rejects with what the example throws. */
  readonly run: () => Promise<Outcome>;
}

/** Node's `Set(1) { [ 1 ] }` is written `Set { [1] }` in a comment. */
function asInComment(printed: string): string {
  return printed.replace(
    /'(?:[^'\\]|\\.)*'|(?<=\[) | (?=\])|(?<=\b(?:Set|Map))\(\d+\)/g,
    (match) => (match.startsWith("'") ? match : ''),
  );
}

async function run(file: string, { results = [] }: Example): Promise<Outcome> {
  // An empty environment keeps colours and a contributor's own variables out of the output.
  const worker = new Worker(file, { stdout: true, env: {}, execArgv: [] });
  const shown: string[] = [];
  worker.on('message', ([printed, raw]: [string, string?]) => {
    shown.push(raw !== undefined && raw === results[shown.length] ? raw : asInComment(printed));
  });
  const [output, exit] = await Promise.all([text(worker.stdout), once(worker, 'exit')]);
  if (exit[0] !== 0) throw new Error(`The example exited with ${String(exit[0])}.`);
  return { output, results: shown };
}

/** Puts all examples in one program, with the settings of the packages themselves. */
export function compileExamples(examples: readonly Example[]): Compiled[] {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const fileOf = (index: number): string => join(folder, `${index}.ts`);
  examples.forEach(({ code, results }, index) => {
    writeFileSync(fileOf(index), code + (results ? EPILOGUE : ''));
  });
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    { extends: join(root, 'tsconfig.base.json') },
    ts.sys,
    folder,
    { noEmit: false, paths: {}, types: ['node'] },
  );
  const program = ts.createProgram(fileNames, options);

  return examples.map((example, index) => {
    const source = program.getSourceFile(fileOf(index));
    if (!source) throw new Error(`${example.title} is not in the program.`);
    const describe = ({ start = 0, messageText }: ts.Diagnostic): string =>
      `line ${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    return {
      ...example,
      typeErrors: () =>
        [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
          describe,
        ),
      run() {
        program.emit(source);
        return run(join(folder, `${index}.js`), example);
      },
    };
  });
}
