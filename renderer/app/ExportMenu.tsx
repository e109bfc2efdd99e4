import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu } from '../ui/Menu.tsx';
import { REPORT_EXPORTS } from './files.ts';

type Format = (typeof REPORT_EXPORTS)[number]['format'];

export function ExportMenu({ onExport }: { onExport: (format: Format) => Promise<void> }): ReactNode {
  const items = REPORT_EXPORTS.map(({ format, title }) => ({ title, act: () => onExport(format) }));
  return (
    <Menu look={undefined} align="end" groups={[items]}>
      Export the report <ChevronDown aria-hidden />
    </Menu>
  );
}
