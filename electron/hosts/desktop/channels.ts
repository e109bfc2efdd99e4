import type { DesktopBridge } from '../../../shared/protocol.ts';

/** What the preload may ask of the main process. Each method is an IPC channel of the same name. */
export type Channels = Omit<DesktopBridge<never>, 'pathOf'>;
