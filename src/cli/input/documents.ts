import { HostDocument, readDocument } from '../../embedded/host-document.js';
import type { Host } from '../../embedded/hosts.js';
import { isPlainDot } from '../../embedded/whole-graph.js';
import { parses } from '../../syntax/parser/run-parser.js';
import { type DecodedText, decodeText } from '../../text/decode.js';
import { DotError } from '../../text/dot-error.js';
import type { SourceFile } from './sources.js';

/** A document, with how it is stored. */
export interface DocumentFile {
  source: DecodedText;
  document: HostDocument;
  /** A file of comments alone passes as empty DOT, so its blocks fail no check unless documents are asked for. */
  onlyWarns: boolean;
}

const NO_BLOCKS = new HostDocument('', () => []);

/** Null if the whole file is valid DOT, which it then is read as, whatever its name. */
export async function openDocument(file: SourceFile, host: Host, bytes: Uint8Array): Promise<DocumentFile | null> {
  const source = textOf(file, bytes);
  if (isPlainDot(source.text, file.options)) return null;
  const takesBlocks = file.isNamed || file.wantsDocuments;
  const document = takesBlocks ? await readDocument(source.text, host) : NO_BLOCKS;
  return { source, document, onlyWarns: !file.wantsDocuments && parses(source.text, file.options) };
}

/** A search may come upon a binary file with a document's extension, which is no fault. */
function textOf({ options, isNamed }: SourceFile, bytes: Uint8Array): DecodedText {
  try {
    return decodeText(bytes, options);
  } catch (error) {
    const isBinary = error instanceof DotError && error.diagnostics[0]?.code === 'binary-file';
    if (isNamed || !isBinary) throw error;
    return decodeText('', options);
  }
}
