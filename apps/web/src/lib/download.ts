/** A file name from a person's title, without the characters that file systems refuse. */
export function fileNameOf(title: string, extension: string): string {
  const stem = title
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 80)
    .replace(/^-|-$/g, '');
  return `${stem.toLowerCase() || 'redoubt'}.${extension}`;
}

export function downloadUrl(url: string, fileName = ''): void {
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
}

export function downloadFile(content: BlobPart, fileName: string, type: string): void {
  const url = URL.createObjectURL(new Blob([content], { type }));
  downloadUrl(url, fileName);
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
