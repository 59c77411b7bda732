/** Rows and columns count from 0. */
export interface CellPosition {
  readonly row: number;
  readonly column: number;
}

export interface Area extends CellPosition {
  readonly rowCount: number;
  readonly columnCount: number;
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

/** The inverse of `columnLetters`, in any letter case. Null for other text. */
export function columnIndex(letters: string): number | null {
  if (!/^[a-z]{1,3}$/i.test(letters)) return null;
  let index = 0;
  // The last five bits of a letter, in either case, are its place in the alphabet.
  for (let k = 0; k < letters.length; k++) index = index * 26 + (letters.charCodeAt(k) % 32);
  return index - 1;
}

/** `B3` */
export function cellAddress({ row, column }: CellPosition): string {
  return `${columnLetters(column)}${row + 1}`;
}

function addressOf(area: Area, addressOfCell: typeof cellAddress): string {
  if (area.rowCount === 1 && area.columnCount === 1) return addressOfCell(area);
  const last = { row: area.row + area.rowCount - 1, column: area.column + area.columnCount - 1 };
  return `${addressOfCell(area)}:${addressOfCell(last)}`;
}

/** `B3:C7`, or `B3` for one cell. */
export function areaAddress(area: Area): string {
  return addressOf(area, cellAddress);
}

/** `$B$3:$C$7`, or `'My sheet'!$B$3:$C$7` with a sheet. */
export function absoluteAddress(area: Area, sheet?: string): string {
  const address = addressOf(area, ({ row, column }) => `$${columnLetters(column)}$${row + 1}`);
  return sheet === undefined ? address : `'${sheet.replace(/'/g, "''")}'!${address}`;
}
