import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SOURCE = `
  import { caseInsensitiveSearch } from './search.js';
  declare const list: readonly Date[], type: 'filter' | 'search';
  caseInsensitiveSearch({ list, query: '', extractor: (date) => date.toJSON() });
  caseInsensitiveSearch({ list, query: '', type: 'filter' });
  caseInsensitiveSearch({ list, query: '', type: 'search' });
  caseInsensitiveSearch({ list, query: '', type });`;

test("caseInsensitiveSearch's return type follows its type option", () => {
  const path = fileURLToPath(new URL('../../src/core/example.ts', import.meta.url)).replaceAll('\\', '/');
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? SOURCE : ts.sys.readFile(name));
  const program = ts.createProgram([path], options, host);
  const [file, checker] = [program.getSourceFile(path), program.getTypeChecker()];
  const types = file.statements
    .filter(ts.isExpressionStatement)
    .map(({ expression }) => checker.typeToString(checker.getTypeAtLocation(expression)));
  assert.deepEqual(program.getSemanticDiagnostics(file).map(({ messageText }) => messageText), []);
  assert.deepEqual(types, ['Date[]', 'Date[]', 'Date | undefined', 'Date | Date[] | undefined']);
});
