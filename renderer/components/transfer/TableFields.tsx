import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { TableLayout } from '../../../shared/commands/transfer.ts';
import { bySide, otherSide, SIDES, type Side } from '../../../shared/model.ts';
import { columnLetters, SEPARATORS } from '../../../shared/text/columns.ts';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { Select, type Option } from '../../ui/Select.tsx';
import type { AnyChoice } from './FileChoice.ts';

const SIDE_LABELS = { source: 'Source column', target: 'Target column' };
const LONGEST_LABEL = 24;

function columnOption(label: string, column: number): Option {
  const letters = Array.from(label);
  const start = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL).join('')}…` : label;
  return [String(column), start ? `${columnLetters(column)}: ${start}` : columnLetters(column)];
}

/** Which sheet or separator a table is read with. It is shown for a file that could not be read, too. */
export const TableSource = observer(function TableSource({ choice }: { choice: AnyChoice }): ReactNode {
  const { layout, table, errorDetail, files } = choice;
  if (layout?.sheets) {
    if (layout.sheets.length < 2) return null;
    const options = layout.sheets.map((name): Option => [name, name]);
    const value = table.sheet ?? layout.sheet ?? '';
    return <Select label="Sheet" value={value} options={options} onChange={(sheet) => choice.chooseTable({ sheet })} />;
  }
  const separator = table.separator ?? layout?.separator;
  if (!separator && !(files.length === 1 && errorDetail === 'needs-separator')) return null;
  const names = new Map([
    ...(separator ? [[separator, separator] as const] : [['', 'Choose…'] as const]),
    ...Object.entries(SEPARATORS).map(([name, sign]) => [sign, name[0]!.toUpperCase() + name.slice(1)] as const),
  ]);
  return (
    <Select
      label="Separator"
      value={separator ?? ''}
      options={[...names]}
      onChange={(sign) => choice.chooseTable({ separator: sign })}
    />
  );
});

/** Which columns hold the pair, and whether the first row is a header. */
export const TableColumns = observer(function TableColumns({ choice }: { choice: AnyChoice }): ReactNode {
  const { layout, table } = choice;
  if (!layout?.columns || !layout.labels) return null;
  const columns: NonNullable<TableLayout['columns']> = table.columns
    ? bySide((side) => Number(table.columns![side]) - 1)
    : layout.columns;
  const choose = (side: Side, column: number): void => {
    // Taking the other side's column swaps the two.
    const other = columns[otherSide(side)] === column ? columns[side] : columns[otherSide(side)];
    choice.correctTable({ columns: bySide((one) => String((one === side ? column : other) + 1)) });
  };
  const options = layout.labels.map(columnOption);
  return (
    <div className="row read-as">
      {SIDES.map((side) => (
        <Select
          key={side}
          label={SIDE_LABELS[side]}
          value={String(columns[side])}
          options={options}
          onChange={(column) => choose(side, Number(column))}
        />
      ))}
      {layout.header !== undefined && (
        <Checkbox checked={table.header ?? layout.header} onChange={(header) => choice.correctTable({ header })}>
          The first row is a header
        </Checkbox>
      )}
    </div>
  );
});

/** Says that the preview is a guess, and asks the user to correct or confirm it. */
export const TableGuess = observer(function TableGuess({ choice }: { choice: AnyChoice }): ReactNode {
  if (choice.guesses.length === 0) return null;
  return (
    <Problem mild>
      <div className="stack">
        <p>
          <strong>The preview is only a guess.</strong> {choice.guesses.map(({ message }) => `${message}.`).join(' ')}
        </p>
        <Checkbox checked={choice.confirmed} onChange={choice.confirm}>
          The preview is right: it shows texts and their translations
        </Checkbox>
      </div>
    </Problem>
  );
});
