import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import type { Async } from './async/index.js';
import type { Cli } from './cli/index.js';
import type { Counts } from './counts/index.js';
import type { Files } from './files/index.js';
import type { Io } from './io/index.js';
import type { JsonSchemaTimes } from './json-schema/index.js';
import type { Scaling } from './scaling/index.js';
import type { Speed } from './speed/measure.js';

/** When, where and how a part was measured. */
export interface Conditions {
  readonly date: string;
  readonly node: string;
  readonly platform: string;
  readonly cpu: string;
  readonly cores: number;
  readonly memoryBytes: number;
  readonly quick: boolean;
}

export interface Parts {
  readonly speed: Speed;
  /** `speed` in the Node that `--node` names. */
  readonly otherNode: Speed;
  readonly async: Async;
  readonly counts: Counts;
  readonly scaling: Scaling;
  readonly io: Io;
  readonly jsonSchema: { readonly libraries: JsonSchemaTimes };
  readonly files: Files;
  readonly cli: Cli;
}

/** The file that `--json` writes. Parts can run apart, so each has its own conditions. */
export type Results = { [Name in keyof Parts]?: Parts[Name] & { readonly conditions: Conditions } };

export function currentConditions(quick: boolean, node: string = process.execPath): Conditions {
  return {
    date: new Date().toISOString().slice(0, 10),
    node: execFileSync(node, ['-p', 'process.versions.node'], { encoding: 'utf8' }).trim(),
    platform: `${process.platform} ${process.arch}`,
    cpu: cpus()[0]?.model.trim() ?? 'unknown',
    cores: availableParallelism(),
    memoryBytes: totalmem(),
    quick,
  };
}

/** Puts these parts into the file, and keeps its others. */
export function saveResults(path: string, results: Results): void {
  const earlier = existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Results) : {};
  const rounded = (_key: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value;
  writeFileSync(path, `${JSON.stringify({ ...earlier, ...results }, rounded, 2)}\n`);
}
