import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { isOurs, projectIn } from '../../../../electron/hosts/desktop/addresses.ts';
import { HostEvents } from '../../../../electron/hosts/desktop/HostEvents.ts';
import { menuTemplate } from '../../../../electron/hosts/desktop/menu.ts';

test('trusts its own page and no look-alike', () => {
  expect(isOurs('termloom://app/')).toBe(true);
  for (const url of ['termloom://apple/', 'termloom://app@other/', 'file:///app/', 'about:blank', undefined]) {
    expect(isOurs(url)).toBe(false);
  }
});

test('finds the project among the arguments', () => {
  expect(projectIn(['termloom', '--no-sandbox', 'Law.TERMLOOM'], '/home')).toBe(resolve('/home/Law.TERMLOOM'));
  expect(projectIn(['electron', 'main.js', '--project=/law/copy.db'], '/home')).toBe(resolve('/law/copy.db'));
  const path = resolve('/my work/विधि.termloom');
  expect(projectIn(['termloom', pathToFileURL(path).href], '/home')).toBe(path);
  expect(projectIn(['electron', 'main.js', '--log-file=a.termloom'], '/home')).toBeUndefined();
});

test('an event waits for the page, and is delivered once', () => {
  const events = new HostEvents();
  const heard: unknown[] = [];
  events.send({ type: 'open-project', path: 'a' });
  const stop = events.listen((event) => heard.push(event));
  events.send({ type: 'menu', action: 'export' });
  stop();
  events.listen((event) => heard.push(event));
  events.send({ type: 'menu', action: 'undo' });
  expect(heard).toEqual([
    { type: 'open-project', path: 'a' },
    { type: 'menu', action: 'export' },
    { type: 'menu', action: 'undo' },
  ]);
});

describe.each(['darwin', 'linux', 'win32'] as const)('the menu on %s', (platform) => {
  function menu() {
    const done: string[] = [];
    const items = menuTemplate(platform, {
      send: (action) => done.push(`page ${action}`),
      editText: (action) => done.push(`field ${action}`),
    }).flatMap(({ submenu }) => (Array.isArray(submenu) ? submenu : []));
    function choose(id: string, event = {}) {
      items.find((item) => item.id === id)!.click!(null as never, undefined, event);
      return done;
    }
    return { items, choose };
  }

  test('sends an action to the page', () => {
    expect(menu().choose('import-glossary')).toEqual(['page import-glossary']);
  });

  test('gives no key two meanings', () => {
    const keys = menu().items.flatMap(({ accelerator }) => accelerator ?? []);
    expect(keys).toEqual([...new Set(keys)]);
  });

  test.each(['undo', 'redo'])('%s reaches the page when chosen by mouse or by Enter', (action) => {
    expect(menu().choose(action)).toEqual([`page ${action}`]);
    expect(menu().choose(action, { triggeredByAccelerator: true })).toEqual([`page ${action}`]);
  });

  test.each(platform === 'darwin' ? ['undo', 'redo'] : [])(
    '%s does not reach the page again after its key',
    (action) => {
      expect(menu().choose(action, { triggeredByAccelerator: true, metaKey: true })).toEqual([`field ${action}`]);
    },
  );
});
