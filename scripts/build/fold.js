import { minify } from 'terser';
import ts from 'typescript';

/** An import or a re-export. terser prints each on one line. */
const LINK = /^(?:import|export .* from) .*";\n*/gm;

/**
 * Rewrites each plain function declaration at the top level as a constant with an arrow function,
 * which minifies shorter. The declarations must come before all other statements.
 *
 * @param {string} code
 */
function withArrowFunctions(code) {
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true);
  const plain = file.statements
    .filter(ts.isFunctionDeclaration)
    .filter(
      (node) =>
        !node.modifiers && !node.asteriskToken && !/\b(?:this|arguments)\b/.test(node.getText()),
    );
  return plain.reduceRight((text, node) => {
    const parameters = node.parameters.map((parameter) => parameter.getText()).join(', ');
    const arrow = `const ${node.name?.text} = (${parameters}) => ${node.body?.getText()};`;
    return text.slice(0, node.getStart()) + arrow + text.slice(node.end);
  }, code);
}

/**
 * A rollup plugin that inlines named constants, and moves functions before variables as arrow
 * functions. A user's bundler does none of that, and it saves about 150 bytes in a small program.
 * It renames nothing and inlines no function, so stack traces stay readable.
 *
 * @type {import('rollup').Plugin}
 */
export const foldConstants = {
  name: 'fold-constants',
  async renderChunk(code, _chunk, { preserveModules }) {
    const result = await minify(code, {
      module: true,
      mangle: false,
      compress: {
        hoist_funs: true,
        passes: 2,
        inline: false,
        reduce_funcs: false,
        // These would make the code harder to read, and the user's bundler does them anyway.
        booleans: false,
        comparisons: false,
        lhs_constants: false,
        join_vars: false,
        loops: false,
        sequences: false,
      },
      format: { beautify: true, ecma: 2020, indent_level: 2, preserve_annotations: true },
    });
    // Hoisting also puts functions above the imports, so move the imports back to the top.
    const links = result.code?.match(LINK) ?? [];
    const folded =
      links.map((link) => `${link.trimEnd()}\n`).join('') + result.code?.replace(LINK, '');
    // Modules that stay apart may import each other, and then only a declaration is ready in time.
    return preserveModules ? folded : withArrowFunctions(folded);
  },
};
