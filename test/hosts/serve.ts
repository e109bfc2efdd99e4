import { serve } from '../../electron/hosts/server/serve.ts';

await serve({ project: process.argv.find((arg) => arg.endsWith('.termloom')), port: 0, open: false });
