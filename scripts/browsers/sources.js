// Finds what the sources use that a supported browser lacks. Syntax is left to esbuild, and
// libraries test for what they use.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { features, supportFaults } from './oldest.js';
import { styleFaults } from './styles.js';

/** The interface or the global object that has this member. @param {ts.Declaration} declaration */
function ownerOf({ parent }) {
  if (ts.isInterfaceDeclaration(parent)) return parent.name.text.replace(/Constructor$/, '');
  const isStatic = ts.isTypeLiteralNode(parent) && ts.isVariableDeclaration(parent.parent);
  return isStatic ? parent.parent.name.getText() : undefined;
}

/** @param {ts.Identifier} identifier @param {ts.Program} program */
function nameFaults(identifier, program) {
  const declaration = program.getTypeChecker().getSymbolAtLocation(identifier)?.valueDeclaration;
  if (!declaration || !program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return [];
  const { api, javascript } = features;
  const name = identifier.text;
  const owner = ownerOf(declaration);
  if (!owner) return supportFaults(name, api[name] ?? api.Window?.[name]);
  const members = api[owner] ?? javascript.builtins?.[owner];
  return supportFaults(`${owner}.${name}`, members?.[name] ?? members?.[`${name}_static`]);
}

/** @param {ts.Node} node @param {ts.Program} program @returns {string[]} */
function scriptFaults(node, program) {
  if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return [];
  if (ts.isIdentifier(node)) return nameFaults(node, program);
  if (ts.isTaggedTemplateExpression(node) && node.tag.getText() === 'css') {
    return styleFaults(node.template.getText().slice(1, -1));
  }
  return node.getChildren().flatMap((child) => scriptFaults(child, program));
}

/** Each fault of the scripts and style sheets in these folders, with its file. @param {string[]} folders */
export function sourceFaults(folders) {
  const paths = folders.flatMap((folder) => ts.sys.readDirectory(folder, ['.ts', '.css']));
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  // With the newest library, whatever a browser may have is known by name.
  const program = ts.createProgram(paths, { ...options, types: [], lib: ['lib.esnext.full.d.ts'] });
  // This also tells each node its parent.
  program.getTypeChecker();
  return paths.flatMap((path) => {
    const script = program.getSourceFile(path);
    const faults = script ? scriptFaults(script, program) : styleFaults(readFileSync(path, 'utf8'));
    return [...new Set(faults)].map((fault) => `${path}: ${fault}`);
  });
}
