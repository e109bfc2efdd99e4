import { createRoot } from 'react-dom/client';
import './ui/theme.css';
import './ui/controls.css';
import { App } from './app/App.tsx';
import { AppStore } from './app/AppStore.ts';

const app = new AppStore();
void app.start();
createRoot(document.getElementById('root')!).render(<App app={app} />);
