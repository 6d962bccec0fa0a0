// Prints what an entry point declares, without comments, with the unexported types that it mentions.
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

/** The top-level statement that declares something, or the one declaration within a `const` statement. */
function isTopLevel(declaration: ts.Declaration): boolean {
  return ts.isSourceFile(ts.isVariableDeclaration(declaration) ? declaration.parent.parent.parent : declaration.parent);
}

function print(declaration: ts.Declaration): string {
  const text = printer.printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile());
  // The bundler adds `$1` to one of two equal names, and which one can change from build to build.
  const steady = text.replace(/^(export )?(declare )?/, '').replace(/(?<=\w)\$\d+\b/g, '');
  return ts.isVariableDeclaration(declaration) ? `const ${steady};` : steady;
}

export function describeEntry(program: ts.Program, file: string, packageFolder: string): string {
  const checker = program.getTypeChecker();
  const original = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOwn = (node: ts.Node): boolean => node.getSourceFile().fileName.startsWith(`${packageFolder}/dist`);
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${file} is missing; run npm run build`);

  const exported = new Map(checker.getExportsOfModule(module).map((symbol) => [original(symbol), symbol.name]));
  const reached = new Set(exported.keys());
  function reach(node: ts.Node): void {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const declaration = symbol && original(symbol).declarations?.[0];
    if (declaration && !ts.isSourceFile(declaration) && isOwn(declaration) && isTopLevel(declaration))
      reached.add(original(symbol));
    node.forEachChild(reach);
  }
  const texts: string[] = [];
  for (const symbol of reached) {
    const name = exported.get(symbol);
    const declarations = symbol.declarations ?? [];
    if (!declarations.every(isOwn)) texts.push(`export { ${name} }; // from a dependency`);
    for (const declaration of declarations.filter(isOwn)) {
      declaration.forEachChild(reach);
      const rename = name && name !== symbol.name.replace(/\$\d+$/, '') ? `/* as ${name} */ ` : '';
      texts.push(`${name ? 'export ' : ''}${rename}${print(declaration)}`);
    }
  }
  const isExport = (text: string): boolean => text.startsWith('export ');
  return [...texts.filter(isExport).sort(), ...texts.filter((text) => !isExport(text)).sort()].join('\n');
}
