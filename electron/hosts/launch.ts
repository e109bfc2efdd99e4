import { serve } from './server/serve.ts';

export async function launch(project?: string): Promise<void> {
  console.error('The desktop window is not available, so Termloom opens in your browser.');
  await serve({ project, port: 0, open: true });
}
