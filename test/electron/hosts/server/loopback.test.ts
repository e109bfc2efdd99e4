import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { request } from 'node:http';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { TestServer } from '../server.ts';

const languages = { source: 'en', target: 'hi' };
const records = [{ source: 'The court fee was paid .', target: 'न्यायालय शुल्क चुकाया गया ।' }];
const server = new TestServer();
beforeAll(() => server.seed({ records }), 60_000);
afterAll(() => server.dispose());

function anotherServer() {
  const other = new TestServer();
  onTestFinished(() => other.dispose());
  return other;
}

/** `fetch` would tidy the path and drop the Host header. */
function statusOf(path: string, headers: Record<string, string> = {}, method = 'GET') {
  return new Promise<number | undefined>((resolve, reject) => {
    request({ host: '127.0.0.1', port: new URL(server.url).port, path, headers, method }, (response) => {
      resolve(response.statusCode);
      response.destroy();
    })
      .on('error', reject)
      .end(method === 'POST' ? '{"command":"app.start","input":{}}' : undefined);
  });
}

async function cookie() {
  return (await fetch(server.url)).headers.get('set-cookie')!.split(';')[0]!;
}

describe('who gets in', () => {
  test('the token becomes a cookie that scripts and other sites cannot use', async () => {
    const { port, searchParams } = new URL(server.url);
    const { headers } = await fetch(server.url);
    expect(headers.get('set-cookie')).toBe(
      `termloom-${port}=${searchParams.get('token')}; Path=/; HttpOnly; SameSite=Strict`,
    );
    expect(headers.get('content-security-policy')).toContain("default-src 'none'; script-src 'self';");
    const own = { cookie: await cookie(), origin: `http://127.0.0.1:${port}` };
    expect(await statusOf('/api/call', own, 'POST')).toBe(200);
    expect(await statusOf('/api/events', own)).toBe(200);
  });

  test.each([
    ['GET', '/'],
    ['GET', '/api/events'],
    ['GET', '/api/download'],
    ['POST', '/api/call'],
    ['POST', '/api/upload'],
    ['POST', '/api/folder'],
    ['POST', '/api/outbox'],
  ])('%s %s needs the token', async (method, path) => {
    expect(await statusOf(path, {}, method)).toBe(403);
    expect(await statusOf(`${path}?token=${'0'.repeat(48)}`, {}, method)).toBe(403);
    expect(await statusOf(path, { cookie: `${await cookie()}0` }, method)).toBe(403);
  });

  test('a foreign Host or Origin is refused, even with the token', async () => {
    const { port } = new URL(server.url);
    const foreign: Record<string, string>[] = [
      { host: `other.invalid:${port}` },
      { origin: 'http://other.invalid' },
      { origin: `http://127.0.0.1:${Number(port) + 1}` },
      { origin: 'null' },
    ];
    for (const headers of foreign) {
      expect(await statusOf('/api/call', { cookie: await cookie(), ...headers }, 'POST')).toBe(403);
    }
  });

  test.each(['', '[]', '{"command":1}', '{"command":"project.info","project":1}'])('%j is not a call', async (body) => {
    await expect(server.post('/api/call', body)).rejects.toMatchObject({ code: 'usage' });
  });
});

describe('which files it touches', () => {
  const forbidden = { code: 'forbidden' };

  test.each(['/../../package.json', '/%2e%2e/%2e%2e/package.json', '/..%2f..%2fpackage.json', '/%00'])(
    'the page has no %s',
    async (path) => expect(await statusOf(path, { cookie: await cookie() })).toBeOneOf([400, 404]),
  );

  test('no project outside the workspace, but for the one on the command line', async () => {
    const other = anotherServer();
    const path = await other.seed({ records });
    await other.stop();
    await expect(server.call('project.open', { path })).rejects.toMatchObject(forbidden);
    await expect(server.call('project.info', {}, { project: path })).rejects.toMatchObject(forbidden);
    const beside = `${server.workspace}/../beside.termloom`;
    await expect(server.call('project.create', { languages, path: beside })).rejects.toMatchObject(forbidden);
    expect(existsSync(beside)).toBe(false);

    const named = anotherServer();
    named.project = path;
    expect(await named.call('project.open', { path })).toMatchObject({ pairs: 1 });
  });

  test('no reading or writing outside the exchange folder', async () => {
    const file = server.file('private.tsv', 'lien\tgage\n');
    await expect(server.call('corpus.preview', { files: [file] })).rejects.toMatchObject(forbidden);
    await expect(server.call('termbank.import', { file, reverse: false })).rejects.toMatchObject(forbidden);
    await expect(server.call('corpus.export', { format: 'jsonl', out: file })).rejects.toMatchObject(forbidden);
    for (const path of [file, '../../private.tsv', '']) {
      expect((await fetch(server.address('/api/download', { path }))).status).toBe(403);
    }
    expect(readFileSync(file, 'utf8')).toBe('lien\tgage\n');
  });

  test.each(['', '..', '../up.tsv', 'a/b.tsv', 'a\0.tsv'])('%j is not a file name', async (name) => {
    await expect(server.upload(name, 'x')).rejects.toMatchObject({ code: 'bad-input' });
    await expect(server.post('/api/outbox', '', { name })).rejects.toMatchObject({ code: 'bad-input' });
  });

  test('uploads keep their names and do not overwrite each other', async () => {
    const name = 'शब्द (1).tsv';
    const paths = [await server.upload(name, 'first'), await server.upload(name, 'second')];
    expect(paths.map((path) => [basename(path), readFileSync(path, 'utf8')])).toEqual([
      [name, 'first'],
      [name, 'second'],
    ]);
    const { headers } = await fetch(server.address('/api/download', { path: paths[0]! }));
    expect(decodeURIComponent(headers.get('content-disposition')!)).toBe(`attachment; filename*=UTF-8''${name}`);
  });

  test('an upload into a folder keeps its path, and stays inside', async () => {
    const folder = await server.post<string>('/api/folder', '', { name: 'Originals' });
    await server.post('/api/upload', 'text', { folder, name: 'annex/a.txt' });
    expect(readFileSync(`${folder}/annex/a.txt`, 'utf8')).toBe('text');
    for (const query of [
      { folder, name: '../a.txt' },
      { folder: server.folder, name: 'a.txt' },
      { folder: '', name: 'a.txt' },
    ])
      await expect(server.post('/api/upload', 'text', query)).rejects.toMatchObject(forbidden);
  });

  test('an export can be downloaded', async () => {
    expect(await server.exported()).toMatchObject(records);
  });
});

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)(
  '%s leaves the project as one file, and no uploads',
  async (signal) => {
    const other = anotherServer();
    const path = await other.seed({ records });
    const events = await fetch(other.address('/api/events'));
    expect(events.ok).toBe(true);
    const modes = readdirSync(other.temp).map((name) => statSync(join(other.temp, name)).mode & 0o777);
    expect(modes).toEqual([0o700]);

    expect(await other.stop(signal)).toBe(0);
    expect(readdirSync(other.workspace)).toEqual([basename(path)]);
    expect(readdirSync(other.temp)).toEqual([]);
  },
);
