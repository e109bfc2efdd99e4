import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { docx, paragraph, run as text } from '../../formats/documents/documents.ts';
import { file } from '../../formats/files.ts';

const MAIN = fileURLToPath(new URL('../../../../electron/hosts/cli/main.ts', import.meta.url));
const env = { ...process.env, TERMLOOM_WORKSPACE: file('workspace'), TERMLOOM_SETTINGS: file('settings') };
const run = (...args) => spawnSync(process.execPath, [MAIN, ...args], { env, encoding: 'utf8' });

const MANUAL = docx(
  paragraph('The rotor blade') +
    paragraph(text('Clean each rotor bla') + text('de. Then check the rotor blade.') + text('Draft', '<w:vanish/>')),
);

test('split lists a sentence a line, and warns of what it left out', () => {
  expect(run('split', file('manual.docx', MANUAL), '--lang=en')).toMatchObject({
    status: 0,
    stdout: 'The rotor blade\nClean each rotor blade.\nThen check the rotor blade.\n',
    stderr: expect.stringContaining('Hidden text was left out'),
  });
});

test('split refuses what it cannot read, and writes nothing', () => {
  expect(run('split', file('a.rtf', '{\\rtf1 Text}'), '--lang=en')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/a\.rtf.*save it as DOCX/),
  });
});

test('tag gives a document a paragraph a line', () => {
  const { stdout } = run('tag', file('manual.docx', MANUAL), '--lang=en', `--terms=${file('t.txt', 'rotor blade')}`);
  expect(stdout.replace(/<TENAME[^>]*>/g, '[').replaceAll('</TENAME>', ']')).toBe(
    'The [rotor blade]\nClean each [rotor blade]. Then check the [rotor blade].\n',
  );
});

test('extract counts a term over documents of several formats', () => {
  const files = [
    file('manual.docx', MANUAL),
    file('a.html', '<p>Turn the rotor <b>blade</b>.<script>rotor blade</script>'),
  ];
  expect(run('extract', ...files, '--lang=en', '--all').stdout).toMatch(/^rotor blade\t[\d.]+\t4\t/m);
});
