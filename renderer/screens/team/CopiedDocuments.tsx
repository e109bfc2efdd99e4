import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { plural } from '../../../shared/text/plural.ts';
import { DocumentList } from '../../components/documents/DocumentList.tsx';
import type { DocumentSearch } from '../../components/documents/DocumentSearch.ts';
import { Button } from '../../ui/Button.tsx';

export type Chosen = ReadonlySet<string | null>;

interface Props {
  search: DocumentSearch;
  chosen: Chosen;
  onChange: (chosen: Chosen) => void;
}

function summaryOf({ all = [] }: DocumentSearch, chosen: Chosen): string {
  if (chosen.size === 0) return 'None is chosen yet.';
  const pairs = all.reduce((sum, one) => sum + (chosen.has(one.name) ? one.pairs : 0), 0);
  const documents = chosen.size - Number(chosen.has(null));
  return `Chosen: ${documents > 0 ? `${plural(documents, 'document')}, ` : ''}${plural(pairs, 'pair')}`;
}

/** Which documents go into a copy. */
export const CopiedDocuments = observer(function CopiedDocuments({ search, chosen, onChange }: Props): ReactNode {
  const listed = new Set(search.found.map(({ name }) => name));
  return (
    <div className="portion-documents">
      <DocumentList
        search={search}
        chosen={chosen}
        onPick={(name) => onChange(chosen.symmetricDifference(new Set([name])))}
      />
      <div className="row">
        <p className="spacer muted" role="status">
          {summaryOf(search, chosen)}
        </p>
        <Button small look="quiet" disabled={listed.isSubsetOf(chosen)} onClick={() => onChange(chosen.union(listed))}>
          Choose all listed
        </Button>
        <Button small look="quiet" disabled={chosen.size === 0} onClick={() => onChange(new Set())}>
          Clear
        </Button>
      </div>
    </div>
  );
});
