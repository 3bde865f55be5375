/** Whatever Winnow sends to tor has had its side effects looked up, and is on the page. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { OPTION_NAMES } from '../../main/checkup/torrc/option-names.ts';

const CONTROL = 'main/tor/control.ts';
const NAMING_METHODS = ['send', 'request', 'signal', 'on'];

const files = readdirSync('main', { recursive: true })
  .map((file) => join('main', file))
  .filter((file) => file.endsWith('.ts'));
const program = ts.createProgram(files, {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ESNext,
  allowImportingTsExtensions: true,
  strict: true,
  types: [],
});
const checker = program.getTypeChecker();

function nodesOf(file) {
  const nodes = [];
  const visit = (node) => void (nodes.push(node), ts.forEachChild(node, visit));
  visit(program.getSourceFile(file));
  return nodes;
}

/** The strings that an expression can be; `null` stands for one that its type does not tell. */
function valuesOf(node) {
  const type = checker.getTypeAtLocation(node);
  return (type.isUnion() ? type.types : [type]).map((each) =>
    each.isStringLiteral() ? each.value : null,
  );
}

/** For a parameter of a local arrow function, what its callers pass. */
function sourcesOf(node, file) {
  const parameter = checker.getSymbolAtLocation(node)?.valueDeclaration;
  if (!parameter || !ts.isParameter(parameter) || !ts.isArrowFunction(parameter.parent))
    return [node];
  const calls = nodesOf(file).filter(
    (each) =>
      ts.isCallExpression(each) &&
      checker.getResolvedSignature(each)?.declaration === parameter.parent,
  );
  const at = parameter.parent.parameters.indexOf(parameter);
  return calls.length > 0 ? calls.map((call) => call.arguments[at]) : [node];
}

function namesSent(node, file) {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return [];
  const { name } = node.expression;
  if (!NAMING_METHODS.includes(name.text)) return [];
  const declaredIn = checker.getSymbolAtLocation(name)?.declarations?.[0]?.getSourceFile();
  if (!declaredIn?.fileName.endsWith(CONTROL)) return [];
  const [first] = node.arguments;
  const word = ts.isArrayLiteralExpression(first) ? first.elements[0] : first;
  const names = sourcesOf(word, file).flatMap(valuesOf);
  // TorControl's own methods pass on what they are given.
  if (file === CONTROL) return names.filter(Boolean);
  return names.map((each) => each ?? `a name of type string in ${file}`);
}

/** `setConf` takes a record, so an option that is sent is somewhere written as a key. */
function keysWritten(node) {
  if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node))
    return ts.isComputedPropertyName(node.name) ? valuesOf(node.name.expression) : [node.name.text];
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.EqualsToken)
    return [];
  if (ts.isElementAccessExpression(node.left)) return valuesOf(node.left.argumentExpression);
  return ts.isPropertyAccessExpression(node.left) ? [node.left.name.text] : [];
}

const OPTIONS = new Set(Object.values(OPTION_NAMES).join(' ').split(/\s+/));
const isOption = (key) => OPTIONS.has(key);

test('docs/tor-commands.md lists exactly what main/ sends', () => {
  const sent = files.flatMap((file) =>
    nodesOf(file).flatMap((node) => [
      ...namesSent(node, file),
      // These read users' files, and have no connection to tor.
      ...(/^main\/(checkup|lists)\//.test(file) ? [] : keysWritten(node).filter(isOption)),
    ]),
  );
  const firstColumn = readFileSync('docs/tor-commands.md', 'utf8').match(/^\|[^|]*/gm);
  const listed = firstColumn.join().match(/(?<=`)\w+(?=`)/g);
  // command-line.ts puts this word before the options.
  expect(new Set([...sent, 'SETCONF'])).toEqual(new Set(listed));
});
