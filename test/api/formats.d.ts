interface HtmlString {
	readonly html: true;
	readonly text: string;
	toString(): string;
}
type Value = string | HtmlString;
declare const AGRAPH = 0;
declare const AGNODE = 1;
declare const AGEDGE = 2;
type Flag = boolean | number;
interface Agdesc {
	readonly directed: Flag;
	readonly strict?: Flag;
	readonly no_loop?: Flag;
}
interface Agnode {
	readonly root: Agraph;
	get kind(): typeof AGNODE;
	attributes(): IterableIterator<[
		name: string,
		value: Value
	]>;
}
interface Agedge {
	readonly tail: Agnode;
	readonly head: Agnode;
	get kind(): typeof AGEDGE;
	get root(): Agraph;
	attributes(): IterableIterator<[
		name: string,
		value: Value
	]>;
}
type Agobj = Agraph | Agnode | Agedge;
interface Agraph {
	readonly desc: Agdesc;
	readonly root: Agraph;
	readonly parent: Agraph | null;
	get kind(): typeof AGRAPH;
	nodes(): IterableIterator<Agnode>;
	edges(): IterableIterator<Agedge>;
	subgraphs(): IterableIterator<Agraph>;
	outEdges(node: Agnode): IterableIterator<Agedge>;
	inEdges(node: Agnode): IterableIterator<Agedge>;
	attributes(): IterableIterator<[
		name: string,
		value: Value
	]>;
}
type InputCode = "ambiguous-number" | "attribute-macro" | "binary-file" | "ignored-text" | "invalid-config" | "invalid-encoding" | "invalid-format" | "invisible-character" | "keyword-as-name" | "limit-exceeded" | "lossy-conversion" | "merge-conflict" | "missing-value" | "single-quotes" | "unclosed-brace" | "unclosed-bracket" | "unclosed-comment" | "unclosed-html" | "unclosed-string" | "unexpected-token" | "unknown-charset" | "unportable-output" | "unquoted-name" | "unwritable" | "wrong-direction" | "wrong-edge-operator";
type RuleCode = "ambiguous-number" | "duplicate-attribute" | "ineffective-attribute" | "invalid-html-label" | "invalid-record-label" | "invalid-value" | "merged-edge" | "misplaced-attribute" | "missing-cluster" | "node-in-two-clusters" | "round-trip" | "similar-names" | "unformatted" | "unknown-attribute" | "unknown-port" | "unused-default";
type DiagnosticCode = InputCode | RuleCode;
interface Span {
	start: number;
	end: number;
}
interface TextEdit extends Span {
	text: string;
}
interface Fix {
	description: string;
	edits: TextEdit[];
	safe: boolean;
}
type Severity = "error" | "warning";
interface Diagnostic extends Span {
	code: DiagnosticCode;
	severity: Severity;
	message: string;
	line: number;
	column: number;
	endLine: number;
	endColumn: number;
	file?: string;
	help?: string;
	fix?: Fix;
}
interface Limits {
	maxInputBytes?: number;
	maxNesting?: number;
	maxNodes?: number;
	maxEdges?: number;
	maxObjects?: number;
	maxErrors?: number;
}
export type ReadableFormat = "dot" | "gsf" | "vf-binary" | "vf-labelled" | "vf-text";
export type FormatName = ReadableFormat | "gl-concise" | "gl-verbose";
export interface Codec<T> {
	readonly record: string & {
		readonly recordType?: T;
	};
	parse(text: string): T;
	print(value: T): string;
	readonly tokens?: number;
}
export interface WarningOptions {
	file?: string;
	onWarning?: (warning: Diagnostic, source?: string) => void;
}
export interface PropertyOptions extends WarningOptions {
	nodeAttribute?: string;
	edgeAttribute?: string;
	nodeProperties?: boolean;
	edgeProperties?: boolean;
	nodeCodec?: Codec<unknown>;
	edgeCodec?: Codec<unknown>;
	labelBits?: number;
}
export interface FormatReadOptions extends PropertyOptions, Limits {
	undirected?: boolean;
}
export interface FormatWriteOptions extends PropertyOptions {
	strict?: boolean;
	missingProperty?: string | number;
}
export declare function detectFormat(bytes: Uint8Array, options?: WarningOptions): ReadableFormat;
export interface ListingOptions extends FormatWriteOptions {
	verbose?: boolean;
}
export declare function writeListing(object: Agobj, options?: ListingOptions): string;
export declare function readGsf(input: string | Uint8Array, options?: FormatReadOptions): Agraph[];
export declare function writeGsf(graph: Agraph, options?: FormatWriteOptions): string;
export declare function readVfBinary(bytes: Uint8Array, options?: FormatReadOptions): Agraph[];
export declare function readVfLabelled(bytes: Uint8Array, options?: FormatReadOptions): Agraph[];
export declare function writeVfBinary(graph: Agraph, options?: FormatWriteOptions): Uint8Array;
export declare function writeVfLabelled(graph: Agraph, options?: FormatWriteOptions): Uint8Array;
export declare function readVfText(input: string | Uint8Array, options?: FormatReadOptions): Agraph[];
export declare function writeVfText(graph: Agraph, options?: FormatWriteOptions): string;

export {};
