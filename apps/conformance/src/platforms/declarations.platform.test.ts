import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { compilers, program, Project, tarballs } from './project.js';

const parts = program('exports-parts.ts');

// Under pnpm, a project cannot name a type of a package that it does not depend on itself.
describe.each([
  { names: ['core', 'collections', 'unions'], sources: { parts } },
  {
    names: ['all'],
    sources: {
      parts: parts.replace(/@decant\/\w+/g, '@decant/all'),
      all: program('exports-all.ts'),
    },
  },
])('a library that exports decoders, and depends on $names alone', ({ names, sources }) => {
  const project = new Project();
  const files = Object.fromEntries(
    Object.entries(sources).map(([name, text]) => [`${name}.ts`, text]),
  );
  beforeAll(() => project.install('pnpm', tarballs(...names)));
  afterAll(() => project.remove());

  it.each(Object.keys(compilers))(
    'gets portable declarations from TypeScript %s',
    async (version) => {
      project.write(files);
      await project.compile(version, Object.keys(files));
      const declarations = Object.keys(sources)
        .map((name) => project.read(`out/${name}.d.ts`))
        .join('');
      const imported = [...declarations.matchAll(/(?:from |import\()["'](.+?)["']/g)];
      const strays = imported
        .map(([, name = '']) => name)
        .filter((name) => !(name in tarballs(...names)));
      expect(strays).toEqual([]);
      expect(declarations).not.toMatch(/\bany\b/);
    },
  );
});
