export async function readSheets(bytes: Uint8Array): Promise<{ sheet: string; data: unknown[][] }[]> {
  const { default: read } = await import("read-excel-file/node");
  return read(Buffer.from(bytes)).catch((error) => {
    throw new Error(`This is not an xlsx workbook that can be read: ${error.message}`);
  });
}
