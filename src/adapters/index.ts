export { readCsv } from './csv/read-csv.js';
export { writeCsv, writeCsvTables } from './csv/write-csv.js';
export { detectFormat } from './detect.js';
export { readGraphml } from './graphml/read-graphml.js';
export { type GraphmlOptions, writeGraphml } from './graphml/writing/write-graphml.js';
export { type ListingOptions, writeListing } from './gsf/gl-listing.js';
export { readGsf, writeGsf } from './gsf/gsf.js';
export { fromJson } from './json/from-json.js';
export type { JsonDefaults, JsonEdge, JsonGraph, JsonName, JsonNode, JsonSubgraph, JsonValues } from './json/layout.js';
export { writeNodeLink } from './json/own-node-link.js';
export { readJson } from './json/read-json.js';
export { toJson, writeJson } from './json/to-json.js';
export { writeMermaid } from './mermaid/write-mermaid.js';
export type {
  Codec,
  CsvReadOptions,
  CsvWriteOptions,
  ForeignOptions,
  FormatReadOptions,
  FormatWriteOptions,
  InputOptions,
  LossOptions,
  PropertyOptions,
  WarningOptions,
} from './options.js';
export type { FormatName, ReadableFormat } from './table.js';
export { readVfBinary, readVfLabelled, writeVfBinary, writeVfLabelled } from './vf/vf-binary.js';
export { readVfText, writeVfText } from './vf/vf-text.js';
