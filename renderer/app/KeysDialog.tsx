import type { ReactNode } from 'react';
import type { AppStore } from '../session/AppStore.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Kbd } from '../ui/Kbd.tsx';
import type { KeyHelp } from '../ui/keys.ts';
import { NAVIGATION, offered } from './navigation.ts';

const EVERYWHERE: KeyHelp = {
  title: 'On every screen',
  keys: [
    { chords: ['Mod+z'], does: 'Undo' },
    { chords: ['Mod+Shift+z', 'Mod+y'], does: 'Redo' },
    { chords: ['Mod+e'], does: 'Export the annotations' },
    { chords: ['Mod+=', 'Mod+-'], does: 'Larger or smaller sentences' },
    { chords: ['?'], does: 'List the keys' },
  ],
};

export function KeysDialog({ app, screenKeys }: { app: AppStore; screenKeys: KeyHelp[] }): ReactNode {
  const screens: KeyHelp = {
    title: 'Go to a screen',
    keys: offered(NAVIGATION, app.session).map(({ chord, title }) => ({ chords: [chord], does: title })),
  };
  return (
    <Dialog title="Keys" wide onClose={() => app.showKeys(false)}>
      <div className="key-groups">
        {[...screenKeys, EVERYWHERE, screens].map(({ title, keys }) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {keys.map(({ chords, does }) => (
                <div key={does}>
                  <dt>{does}</dt>
                  <dd>
                    {chords.map((chord) => (
                      <Kbd key={chord} chord={chord} />
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p className="hint">With a layout such as Hindi or Russian, press the key where an English keyboard has it.</p>
    </Dialog>
  );
}
