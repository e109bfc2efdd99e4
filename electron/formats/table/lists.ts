/** Items are parted by `|`, `;` or a line break. A backslash makes any of them, or itself, part of the item. */
export function splitList(cell: string): string[] {
  const items = cell.match(/(?:\\[\\|;\n]|[^|;\n])+/g) ?? [];
  return items.map((item) => item.trim().replace(/\\([\\|;\n])/g, '$1')).filter(Boolean);
}

export function joinList(items: readonly string[] = []): string {
  return items.map((item) => item.replace(/[\\|;\n]/g, '\\$&')).join(' | ');
}
