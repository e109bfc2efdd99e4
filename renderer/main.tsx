import { createRoot } from 'react-dom/client';
import { App } from './app/App.tsx';
import { handleHostEvent } from './app/hostEvents.ts';
import { loadScreen } from './app/navigation.ts';
import { listen } from './session/api.ts';
import { AppStore } from './session/AppStore.ts';
import { desktop } from './session/files.ts';
import { keepFocusAfterAltChords } from './ui/keys.ts';
import './ui/theme.css';
import './ui/controls.css';

// A file dropped beside a drop zone would otherwise take the page's place.
for (const type of ['dragover', 'drop'] as const) {
  window.addEventListener(type, (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
}

keepFocusAfterAltChords();

const app = new AppStore();
if (desktop) listen((event) => handleHostEvent(app, event));
void app.start();
// It loads while the project opens. A failure is reported when it is shown.
loadScreen('annotate').catch(() => {});
createRoot(document.getElementById('root')!).render(<App app={app} />);
