import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { Sided } from '../../../shared/model.ts';
import { languageName } from '../../../shared/text/languages.ts';
import type { Messages } from '../../session/Messages.ts';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { ReadAs } from './ChosenFiles.tsx';
import type { GlossaryChoice } from './GlossaryChoice.ts';
import { GlossaryTable } from './Previews.tsx';
import { useFormats } from './useFormats.ts';

interface Props {
  glossary: GlossaryChoice;
  languages: Sided<string | null>;
  messages: Messages;
}

/** How to read a chosen glossary, and what that gives. */
export const GlossaryFields = observer(function GlossaryFields({ glossary, languages, messages }: Props): ReactNode {
  const formats = useFormats('glossaryIn', messages);
  const { choice } = glossary;
  if (choice.files.length === 0) return null;
  const target = languages.target ? languageName(languages.target) : 'the target language';
  return (
    <>
      <ReadAs choice={choice} formats={formats} />
      <div className="row glossary-options">
        <Checkbox checked={glossary.reverse} onChange={(on) => glossary.set('reverse', on)}>
          {`Reverse it: ${target} comes first`}
        </Checkbox>
        <Checkbox checked={glossary.alternatives} onChange={(on) => glossary.set('alternatives', on)}>
          Further columns are translations, not notes
        </Checkbox>
      </div>
      {choice.preview && <GlossaryTable preview={choice.preview} languages={languages} />}
    </>
  );
});
