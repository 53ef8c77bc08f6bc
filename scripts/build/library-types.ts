import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, posix } from 'node:path';
import ts from 'typescript';
import { fromRoot } from '../paths';

/** Writes the declarations of the library's entry, and of every module that those import. */
export async function writeLibraryTypes(): Promise<void> {
  const modules = new Set(['library/index']);
  for (const name of modules) {
    const source = await readFile(fromRoot('src', `${name}.ts`), 'utf8');
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(source, {});
    for (const { messageText } of diagnostics) {
      throw new Error(`src/${name}.ts: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
    }
    for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
      modules.add(posix.join(posix.dirname(name), fileName));
    }
    const path = fromRoot('out/library/types', `${name}.d.ts`);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, outputText);
  }
  // The bundle is CommonJS, and only there may a declaration import a file without its extension.
  await writeFile(fromRoot('out/library/types/package.json'), '{ "type": "commonjs" }\n');
}
