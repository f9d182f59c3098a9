export async function pdfToText(bytes: Uint8Array): Promise<{ title: string; text: string }> {
  const { extractText, getDocumentProxy, getMeta } = await import("unpdf");
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 }).catch((error) => {
    throw new Error(`The PDF cannot be read: ${error.message}`);
  });
  const text = (await extractText(pdf)).text.join("\n\n").trim();
  if (!text) throw new Error("The PDF has no text. It may be a scan.");
  return { title: (await getMeta(pdf)).info.Title ?? "", text };
}
