export { detectFormat } from './detect.js';
export { type ListingOptions, writeListing } from './gsf/gl-listing.js';
export { readGsf, writeGsf } from './gsf/gsf.js';
export type { FormatName, ReadableFormat } from './names.js';
export type { Codec, FormatReadOptions, FormatWriteOptions, PropertyOptions, WarningOptions } from './options.js';
export { readVfBinary, readVfLabelled, writeVfBinary, writeVfLabelled } from './vf/vf-binary.js';
export { readVfText, writeVfText } from './vf/vf-text.js';
