import { measureAsync, printAsync } from './async/index.js';
import { measureCli, printCli } from './cli/index.js';
import { measureFiles, printFiles } from './files/index.js';
import { measureIo, printIo } from './io/index.js';
import { measureJsonSchema, printJsonSchema } from './json-schema/index.js';
import { readOptions, usage, type Options } from './options.js';
import { progress } from './processes.js';
import { currentConditions, saveResults, type Parts } from './results.js';
import { measureScaling, printScaling } from './scaling/index.js';
import { baselineLibraries } from './speed/libraries/decant.js';
import { measureSpeed, type SpeedOptions } from './speed/measure.js';
import { printNotes, printSpeed } from './speed/print.js';
import { buildCommit, rewriteFigures } from './workspace.js';

/** The options of `speed`, with the libraries of an earlier commit if one is given. */
function withBaseline(speed: SpeedOptions, commit: string | undefined): SpeedOptions {
  if (commit === undefined) return speed;
  progress(`Building ${commit}`);
  const baseline = baselineLibraries(commit, buildCommit(commit));
  return { ...speed, libraries: [...speed.libraries, ...baseline] };
}

async function run(options: Options): Promise<void> {
  const { parts, quick, json } = options;
  const { node, platform, cpu, cores } = currentConditions(quick);
  console.log(`Node ${node} on ${platform}, ${cores} cores of ${cpu}`);

  function report<Name extends keyof Parts>(name: Name, figures: Parts[Name], text: string): void {
    progress('');
    console.log(`\n${text}`);
    const conditions = currentConditions(
      quick,
      name === 'otherNode' ? options.otherNode.node : undefined,
    );
    if (json !== undefined) saveResults(json, { [name]: { conditions, ...figures } });
  }

  if (parts.includes('speed')) {
    const figures = await measureSpeed(withBaseline(options.speed, options.baseline));
    report('speed', figures, printSpeed(figures) + (quick ? '' : `\n\n${printNotes(figures)}`));
  }
  if (parts.includes('other-node')) {
    const figures = await measureSpeed(options.otherNode);
    report('otherNode', figures, `In ${options.otherNode.node}\n\n${printSpeed(figures)}`);
  }
  if (parts.includes('async')) {
    const figures = await measureAsync(quick);
    report('async', figures, printAsync(figures));
  }
  if (parts.includes('counts')) {
    // Loading TypeScript and esbuild would slow down the start of the other parts.
    const { measureCounts, printCounts } = await import('./counts/index.js');
    const figures = await measureCounts();
    report('counts', figures, printCounts(figures));
  }
  if (parts.includes('scaling')) {
    const figures = await measureScaling(quick);
    report('scaling', figures, printScaling(figures));
  }
  if (parts.includes('io')) {
    const figures = await measureIo(quick);
    report('io', figures, printIo(figures));
  }
  if (parts.includes('json-schema')) {
    const libraries = await measureJsonSchema(quick);
    report('jsonSchema', { libraries }, printJsonSchema(libraries));
  }
  if (parts.includes('files')) {
    const figures = await measureFiles(quick);
    report('files', figures, printFiles(figures));
  }
  if (parts.includes('cli')) {
    const figures = await measureCli(quick);
    report('cli', figures, printCli(figures));
  }
  if (options.publish) rewriteFigures();
}

try {
  const options = readOptions(process.argv.slice(2));
  if (options.help) console.log(usage);
  else await run(options);
} catch (error) {
  progress('');
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
