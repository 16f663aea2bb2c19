/** A blank may arrive as 0, so a height that was forgotten cannot be refused. */
export function headNotes(heights: readonly (number | undefined)[]): string[] {
  return heights.length > 0 && !heights.some(Boolean) ? ["The height is 0 or blank, so no head is corrected for."] : [];
}
