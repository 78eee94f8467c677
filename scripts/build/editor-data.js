import { readFileSync } from 'node:fs';
import { getWebTypesData } from 'custom-element-jet-brains-integration';
import { getVsCodeCssCustomData, getVsCodeHtmlCustomData } from 'custom-element-vs-code-integration';

const GENERATORS = {
  'vscode.html-custom-data.json': getVsCodeHtmlCustomData,
  'vscode.css-custom-data.json': getVsCodeCssCustomData,
  'web-types.json': getWebTypesData,
};

/** A Rollup plugin that writes what editors read, from the manifest. */
export const editorData = () => ({
  name: 'editor-data',
  generateBundle() {
    const manifest = readFileSync('custom-elements.json', 'utf8');
    for (const [fileName, generate] of Object.entries(GENERATORS)) {
      const source = generate(JSON.parse(manifest), { typesSrc: 'parsedType', hideLogs: true });
      this.emitFile({ type: 'asset', fileName, source });
    }
  },
});
