import { measureAsync, printAsync } from './async/index.js';
import { measureIo, printIo } from './io/index.js';
import { measureJsonSchema, printJsonSchema } from './json-schema/index.js';
import { readOptions, usage, type Options } from './options.js';
import { progress } from './processes.js';
import { currentConditions, saveResults, type Parts } from './results.js';
import { measureScaling, printScaling } from './scaling/index.js';
import { measureSpeed } from './speed/measure.js';
import { printNotes, printSpeed } from './speed/print.js';

async function run({ parts, quick, json, speed }: Options): Promise<void> {
  const conditions = currentConditions(quick, speed.node);
  const { node, platform, cpu, cores } = conditions;
  console.log(`Node ${node} on ${platform}, ${cores} cores of ${cpu}`);

  function report<Name extends keyof Parts>(name: Name, figures: Parts[Name], text: string): void {
    progress('');
    console.log(`\n${text}`);
    if (json !== undefined) saveResults(json, { [name]: { conditions, ...figures } });
  }

  if (parts.includes('speed')) {
    const figures = await measureSpeed(speed);
    report(
      speed.node ? 'otherNode' : 'speed',
      figures,
      printSpeed(figures) + (quick ? '' : `\n\n${printNotes(figures)}`),
    );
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
