// Where a student may prove or refute, the attempt that she has turned from is kept in comments.
export type Side = 'proof' | 'model';
export type Attempts = Partial<Record<Side, string>>;

const ASIDE = /^#(proof|model) (.*)$/;

/** `side` is that of the rows that are no comments. */
export function attemptsIn(work: string, side: Side): Attempts {
  const rows: Record<Side, string[]> = { proof: [], model: [] };
  for (const row of work.split('\n')) {
    const [, aside, rest] = ASIDE.exec(row) ?? [];
    rows[(aside as Side | undefined) ?? side].push(rest ?? row);
  }
  const textOf = (own: string[]) => (own.length > 0 ? own.join('\n') : undefined);
  return { proof: textOf(rows.proof), model: textOf(rows.model) };
}

export function workOf(attempts: Attempts, side: Side): string {
  const other = side === 'proof' ? 'model' : 'proof';
  const aside = attempts[other]?.trim() ? attempts[other].split('\n') : [];
  const own = attempts[side] === undefined ? [] : [attempts[side]];
  return [...own, ...aside.map((row) => `#${other} ${row}`)].join('\n');
}
