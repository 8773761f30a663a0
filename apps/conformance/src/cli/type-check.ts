import ts from 'typescript';

/** True if `any` is anywhere in a type of data: in its members, items or properties. */
function holdsAny(checker: ts.TypeChecker, type: ts.Type, seen: Set<ts.Type>): boolean {
  if (type.flags & ts.TypeFlags.Any) return true;
  if (seen.has(type) || !(type.flags & ts.TypeFlags.StructuredType)) return false;
  seen.add(type);
  return partsOf(checker, type).some((part) => holdsAny(checker, part, seen));
}

function partsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  if (checker.isArrayType(type) || checker.isTupleType(type))
    return checker.getTypeArguments(type as ts.TypeReference);
  return [
    ...type.getProperties().map((property) => checker.getTypeOfSymbol(property)),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
  ];
}

/** The errors of `tsc --strict` in a module, and a line for each of its types that holds `any`. */
export function typeErrorsIn(path: string, options: ts.CompilerOptions = {}): string[] {
  const program = ts.createProgram([path], {
    strict: true,
    noUnusedLocals: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    ...options,
  });
  const file = program.getSourceFile(path) as ts.SourceFile;
  const errors = ts.getPreEmitDiagnostics(program, file).map(({ start = 0, messageText }) => {
    const { line } = file.getLineAndCharacterOfPosition(start);
    const text = file.text.split('\n')[line]?.trim();
    return `${line + 1}: ${text}: ${ts.flattenDiagnosticMessageText(messageText, '\n').slice(0, 1000)}`;
  });
  const checker = program.getTypeChecker();
  const seen = new Set<ts.Type>();
  const loose = file.statements
    .filter(ts.isTypeAliasDeclaration)
    .filter(({ name }) => holdsAny(checker, checker.getTypeAtLocation(name), seen));
  return [...errors, ...loose.map(({ name }) => `${name.text} holds any`)];
}
