import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, it } from 'vitest';
import { fromRoot } from '../../../scripts/paths';

const RULE = 'local/no-dropped-cause';
const eslint = new ESLint({
  cwd: fromRoot(),
  overrideConfig: typescript.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId === RULE,
});

async function complaints(code: string) {
  const [result] = await eslint.lintText(code, { filePath: 'src/main/a.ts' });
  return result?.messages.map(({ ruleId }) => ruleId);
}

it.each([
  'try { a(); } catch { b(); }',
  'try { a(); } catch (error) { b(); }',
  'try { a(); } catch (error) { void error; }',
  'try { a(); } catch (error) { b((error) => error); }',
  'a().catch(() => null);',
  'a()?.catch(function (_error: unknown, other) { return other; });',
  'a().then(b, () => null);',
  'const ignore = () => null; a().catch(ignore);',
  'function ignore() {} function b() { a().catch(ignore); }',
  "child.once('error', () => resolve(false));",
])('refuses %s', async (code) => {
  expect(await complaints(code)).toEqual([RULE]);
});

it.each([
  "try { a(); } catch (error) { logError('a', error); }",
  "try { a(); } catch (cause) { throw new Error('a', { cause }); }",
  'a().catch(({ code }) => fail(code));',
  "a().catch(logAndReturn('a', null));",
  'const toFault = (error: unknown) => faultOf(error); a().catch(toFault);',
  'new Promise((resolve, reject) => a().then(resolve, reject));',
  'a().then(() => null).finally(() => null);',
  "child.once('exit', () => resolve(false));",
])('allows %s', async (code) => {
  expect(await complaints(code)).toEqual([]);
});
