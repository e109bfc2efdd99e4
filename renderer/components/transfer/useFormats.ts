import { useEffect, useState } from 'react';
import type { Output } from '../../../shared/commands/index.ts';
import type { FormatInfo } from '../../../shared/commands/transfer.ts';
import { call } from '../../session/api.ts';
import type { Messages } from '../../session/Messages.ts';

type Formats = Output<'formats.list'>;

let known: Formats | undefined;

/** Empty until the engine has answered. */
export function useFormats(use: keyof Formats, messages: Messages): FormatInfo[] {
  const [formats, setFormats] = useState(known);
  useEffect(() => {
    if (!known) call('formats.list', {}).then((listed) => setFormats((known = listed)), messages.fail);
  }, [messages]);
  return formats?.[use] ?? [];
}
