import type { Handlers } from '../context.ts';
import { exportTermbank } from './export.ts';
import { importGlossary, previewGlossary } from './importGlossary.ts';

export const handlers: Handlers<'termbank/file'> = {
  'termbank.preview': previewGlossary,
  'termbank.import': importGlossary,
  'termbank.export': exportTermbank,
};
