import { expect, it } from 'vitest';
import { examplesInMarkdown, markdownExamples } from './markdown.js';
import { compileExamples, type Compiled } from './run.js';
import { tsdocExamples, withResults } from './tsdoc.js';

async function check(example: Compiled) {
  expect(example.typeErrors()).toEqual([]);
  const { output, results } = await example.run();
  if (example.output !== undefined) expect(output).toBe(example.output);
  expect(results).toEqual(example.results ?? []);
}

const block = (language: string, text: string) => `\`\`\`${language}\n${text}\n\`\`\`\n\n`;
const wrong = [
  ...examplesInMarkdown('a type error', block('ts', 'export const a: string = 1;')),
  ...examplesInMarkdown('an exception', block('ts', 'throw new Error();')),
  ...examplesInMarkdown('other output', block('ts', 'console.log(1);') + block('text', '2')),
  { title: 'another result', ...withResults('[1 + 1]; // [3]') },
  {
    title: 'a result that is never reached',
    ...withResults('if (Date.now() < 0) Number(1); // 1'),
  },
];
const cases = compileExamples([...wrong, ...markdownExamples(), ...tsdocExamples()]).map(
  (example) => [example.title, example] as const,
);

it.each(cases.slice(wrong.length))('runs %s as shown', (_title, example) => check(example));

it.each(cases.slice(0, wrong.length))('would fail on %s', (_title, example) =>
  expect(check(example)).rejects.toThrow(),
);
