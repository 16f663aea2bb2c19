// fflate does not check what it unpacks, so a changed byte could come through as a changed digit.

/** The checksums that the entries of a zip archive's directory declare. */
export function declaredChecksums(archive: Uint8Array): Set<number> {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const found = new Set<number>();
  for (let at = archive.indexOf(0x50); at >= 0 && at + 20 <= archive.length; at = archive.indexOf(0x50, at + 1))
    if (view.getUint32(at, true) === 0x02014b50) found.add(view.getUint32(at + 16, true));
  return found;
}
