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
interface Channel {
	readonly name?: string;
	read?(buffer: Uint8Array): number;
	write?(bytes: Uint8Array): void;
	flush?(): void;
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
interface ParseOptions extends Limits {
	file?: string;
	lineDirectives?: boolean;
}
interface ReadOptions extends ParseOptions {
	onWarning?: (warning: Diagnostic, source?: string) => void;
}
type WriteOptions = Pick<Limits, "maxNesting">;
export interface FileChannel extends Channel {
	readonly name: string;
	read(buffer: Uint8Array): number;
	write(bytes: Uint8Array): void;
	close(): void;
}
export declare function descriptorChannel(descriptor: number, name?: string): FileChannel;
export declare function fileChannel(path: string, mode?: "r" | "w" | "a"): FileChannel;
export declare const stdin: FileChannel;
export declare const stdout: FileChannel;
export declare const stderr: FileChannel;
type ReadableFormat = "dot" | "gsf" | "vf-binary" | "vf-labelled" | "vf-text";
type FormatName = ReadableFormat | "gl-concise" | "gl-verbose";
interface Codec<T> {
	readonly record: string & {
		readonly recordType?: T;
	};
	parse(text: string): T;
	print(value: T): string;
	readonly tokens?: number;
}
interface WarningOptions {
	file?: string;
	onWarning?: (warning: Diagnostic, source?: string) => void;
}
interface PropertyOptions extends WarningOptions {
	nodeAttribute?: string;
	edgeAttribute?: string;
	nodeProperties?: boolean;
	edgeProperties?: boolean;
	nodeCodec?: Codec<unknown>;
	edgeCodec?: Codec<unknown>;
	labelBits?: number;
}
interface FormatReadOptions extends PropertyOptions, Limits {
	undirected?: boolean;
}
interface FormatWriteOptions extends PropertyOptions {
	strict?: boolean;
	missingProperty?: string | number;
}
export interface LoadOptions extends FormatReadOptions, ReadOptions {
	format?: ReadableFormat;
	expect?: "directed" | "undirected";
}
export declare function loadAll(path?: string | URL, options?: LoadOptions): Agraph[];
export declare function load(path?: string | URL, options?: LoadOptions): Agraph;
export interface SaveOptions extends FormatWriteOptions, WriteOptions {
	format?: FormatName;
	mode?: "write" | "append" | "overwrite";
}
export declare function save(graph: Agraph, path?: string | URL, options?: SaveOptions): void;

export {};
