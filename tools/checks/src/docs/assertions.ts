// Turns the comments that state an example's results into assertions.
import ts from 'typescript';

const CLAIM = /\/\/ (?:=>|throws) /g;
/** A claim follows its statement, on the same line or the next, and may go on in indented comment lines. */
const CLAIM_AT_START = /^\s*\/\/ (=>|throws) (.*(?:\n *\/\/ {2}.*)*)/;

function assertion(expression: string, kind: string | undefined, claim: string): string {
  if (kind === '=>') return `expect(${expression}).toEqual(\n${claim.replace(/\n *\/\//g, '\n')}\n);`;
  return `await expect(async () => (${expression})).rejects.toMatchObject({ code: '${/^[\w-]*/.exec(claim)}' });`;
}

/** `value; // => literal` and `value; // throws code` become calls of `expect`. */
export function withAssertions(code: string): string {
  let result = '';
  let copied = 0;
  function visit(node: ts.Node): void {
    const match = ts.isExpressionStatement(node) && CLAIM_AT_START.exec(code.slice(node.end));
    if (!match) {
      node.forEachChild(visit);
      return;
    }
    result += code.slice(copied, node.getStart()) + assertion(node.expression.getText(), match[1], match[2] ?? '');
    copied = node.end + match[0].length;
  }
  visit(ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true));
  result += code.slice(copied);
  if (result.match(CLAIM)) throw new Error('A result must be stated right after an expression statement');
  return result;
}
