import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

const IMPORTS = `
import { array, json, number, object, string } from '@decant/all';
import { parseCsv, parseToml, parseYaml } from '@decant/files';
const show = (result) => console.log(result.error?.issues[0].code ?? 'ok');
`;

function outputOf(program: string, megabytes: number): string {
  const flags = [`--max-old-space-size=${megabytes}`, '--input-type=module', '--eval'];
  const options = { cwd: import.meta.dirname, encoding: 'utf8' } as const;
  return execFileSync(process.execPath, [...flags, IMPORTS + program], options).trim();
}

const levels = (line: string) =>
  `['k0: &k0 {}', ...Array.from({ length: 3000 }, (_, n) => \`${line}\`)].join('\\n')`;

it.each([
  [
    'aliases that multiply',
    `parseYaml(json, ${levels('k${n + 1}: &k${n + 1} [*k${n}, *k${n}]')})`,
    'too_big',
  ],
  [
    'merges that grow',
    `parseYaml(json, ${levels('k${n + 1}: &k${n + 1} { <<: [*k${n}, *k${n}], a${n}: 1 }')})`,
    'too_big',
  ],
  [
    'aliases just under the limit',
    `parseYaml(array(array(object({}))), '- &a [' + '{},'.repeat(999) + ']' + '\\n- *a'.repeat(999))`,
    'ok',
  ],
  ['deep YAML', `parseYaml(json, '['.repeat(5e6))`, 'too_deep'],
  ['deep YAML blocks', `parseYaml(json, '- '.repeat(5e6))`, 'too_deep'],
  ['deep TOML', `parseToml(json, 'a = ' + '['.repeat(5e6))`, 'too_deep'],
  ['a deep TOML key', `parseToml(json, 'a.'.repeat(5e6) + 'a = 1')`, 'too_deep'],
])('answers %s within a 256 MB heap', (_, call, code) => {
  expect(outputOf(`show(${call});`, 256)).toBe(code);
});

it('reads the rows after an unclosed quote within a 50 MB heap', () => {
  const program = `
    function* chunks() {
      yield 'id,name\\n1,"Ada\\n';
      for (let n = 0; n < 1000; n++) yield ('2,' + 'x'.repeat(1000) + '\\n').repeat(100);
    }
    const counts = [0, 0];
    for await (const { result } of parseCsv(object({ id: number, name: string }), chunks())) counts[+result.ok]++;
    console.log(counts.join());`;
  expect(outputOf(program, 50)).toBe('1,100000');
});
