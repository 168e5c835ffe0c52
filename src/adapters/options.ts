import { type Diagnostic, inFile } from '../text/diagnostic.js';
import type { Limits } from '../text/limits.js';

/** Turns the property of a node or an edge into a typed record and back, as VFLib's allocators and operators do. */
export interface Codec<T> {
  /** The record's name: `aggetrec(node, codec.record)` gives the value, typed. */
  readonly record: string & { readonly recordType?: T };
  /** What it throws becomes an error that points at the property. */
  parse(text: string): T;
  print(value: T): string;
  /** How many bare tokens the property takes in GSF, such as 2 for `x y`. Without it, one token or a quoted string. */
  readonly tokens?: number;
}

/** Where diagnostics go. */
export interface WarningOptions {
  /** The file name that diagnostics carry. */
  file?: string;
  /** Gets each warning. By default, one about something that is lost or guessed goes to `console.warn`. */
  onWarning?: (warning: Diagnostic, source?: string) => void;
}

/** How the one property that a node or an edge can have in these formats maps to the graph. */
export interface PropertyOptions extends WarningOptions {
  /** The attribute that holds a node's property. Default: `label`. */
  nodeAttribute?: string;
  /** The attribute that holds an edge's property. Default: `label`. */
  edgeAttribute?: string;
  /** False leaves node properties out; true writes them even if all are empty. Default: where there are any. */
  nodeProperties?: boolean;
  /** The same for edges. */
  edgeProperties?: boolean;
  /** Reading binds a record as well as setting the attribute. Writing prefers the record. */
  nodeCodec?: Codec<unknown>;
  /** The same for edges. */
  edgeCodec?: Codec<unknown>;
  /** In `vf-labelled`, keeps this many top bits of each label, from 0 to 16: with 4, labels run from 0 to 15. */
  labelBits?: number;
}

/** Options of every reader. */
export interface InputOptions extends WarningOptions, Limits {
  /** @internal Told now and then how far reading has come, in units of the reader's choice. */
  onProgress?: (done: number, total: number) => void;
}

/** Options of the readers that take other programs' files. */
export interface ForeignOptions extends InputOptions {
  /**
   * Changes values so that Graphviz draws what the other program would: a `name` becomes the label, pixels become
   * inches, and `rgb(…)` a colour. agdot's own files are never changed. Default: false.
   */
  translate?: boolean;
  /** Told once for a file what `translate` changed, in a few words for each kind of change. */
  onTranslate?: (changes: string[]) => void;
  /** Throws instead of warning when nodes or edges of the file may not have been read. */
  strict?: boolean;
}

/** Options of the reader of CSV and TSV. A column is given by its name, or by its number from 1. */
export interface CsvReadOptions extends ForeignOptions {
  /** The text or bytes of a table of nodes, whose other columns are their attributes. */
  nodes?: string | Uint8Array;
  /** The file name that diagnostics about `nodes` carry. */
  nodesFile?: string;
  /** Default: the column called `source` or `from`, or the first if there is no header. */
  sourceColumn?: string | number;
  /** Default: the column called `target` or `to`, or the second if there is no header. */
  targetColumn?: string | number;
  /** The column that names the nodes in their table. Default: the one called `id`, `node` or `name`, or the first. */
  idColumn?: string | number;
  /** One character. Default: whichever of tab, semicolon, bar, comma and space fits. */
  separator?: string;
  /** Whether the edges have a header. Default: told from the first rows. */
  header?: boolean;
  /** The decimal mark, for a weight such as `1,234` that could have either. Default: that of the other weights. */
  decimal?: ',' | '.';
  /** Reads the edges as undirected. */
  undirected?: boolean;
}

/** Options of the writer of CSV and TSV. */
export interface CsvWriteOptions extends LossOptions {
  /** A comma, which is the default, a semicolon or a tab. */
  separator?: string;
  /** @internal Takes the table of nodes, once the edges are written. */
  onNodeTable?: (text: string) => void;
}

/** Options of the GSF and VF readers, and of reading a file of any format. */
export interface FormatReadOptions extends PropertyOptions, CsvReadOptions {
  /** Reads a VF file or an edge list as undirected. In VF, an edge that is listed from both ends with one property becomes one edge. */
  undirected?: boolean;
}

/** Options of every writer whose format holds only a part of a graph. */
export interface LossOptions extends WarningOptions {
  /** Throws instead of warning when the format cannot hold all of the graph. */
  strict?: boolean;
}

/** Options of the GSF and VF writers. */
export interface FormatWriteOptions extends PropertyOptions, LossOptions {
  /**
   * Written where a node or an edge lacks a property that others have; in `vf-text` and `vf-labelled`, on every node
   * without one. Default: 1 in a GSF column of numbers, 0 in `vf-labelled`, and else nothing.
   */
  missingProperty?: string | number;
}

/** The options for one kind of object. */
export interface PropertyMapping {
  attribute: string;
  /** Undefined leaves it to the data: properties are written where there are any. */
  isWanted: boolean | undefined;
  codec: Codec<unknown> | undefined;
}

export function nodeMapping(options: PropertyOptions): PropertyMapping {
  return { attribute: options.nodeAttribute ?? 'label', isWanted: options.nodeProperties, codec: options.nodeCodec };
}

export function edgeMapping(options: PropertyOptions): PropertyMapping {
  return { attribute: options.edgeAttribute ?? 'label', isWanted: options.edgeProperties, codec: options.edgeCodec };
}

export function warn(warning: Diagnostic, { file, onWarning }: WarningOptions, source?: string): void {
  const place = file === undefined ? '' : `${file}: `;
  if (!onWarning) console.warn(`agdot: ${place}${warning.message}`);
  else if (source === undefined) onWarning(inFile(warning, file));
  else onWarning(inFile(warning, file), source);
}
