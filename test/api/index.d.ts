export interface HtmlString {
	readonly html: true;
	readonly text: string;
	toString(): string;
}
export type Value = string | HtmlString;
export declare function html(text: string): HtmlString;
export declare const AGRAPH = 0;
export declare const AGNODE = 1;
export declare const AGEDGE = 2;
export declare const AGOUTEDGE = 2;
export declare const AGINEDGE = 3;
export type ObjectKind = typeof AGRAPH | typeof AGNODE | typeof AGEDGE;
export type Flag = boolean | number;
export interface Agdesc {
	readonly directed: Flag;
	readonly strict?: Flag;
	readonly no_loop?: Flag;
}
export interface Agnode {
	readonly root: Agraph;
	get kind(): typeof AGNODE;
	attributes(): IterableIterator<[
		name: string,
		value: Value
	]>;
}
export interface Agedge {
	readonly tail: Agnode;
	readonly head: Agnode;
	get kind(): typeof AGEDGE;
	get root(): Agraph;
	attributes(): IterableIterator<[
		name: string,
		value: Value
	]>;
}
export type Agobj = Agraph | Agnode | Agedge;
export interface Agraph {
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
export interface Agsym {
	readonly name: string;
	readonly kind: ObjectKind;
	readonly id: number;
	fixed: boolean | number;
	get defval(): Value;
}
export declare function agattr(g: Agraph | null, kind: number, name: string, value: Value): Agsym;
export declare function agattr(g: Agraph | null, kind: number, name: string, value?: Value | null): Agsym | null;
export declare function agattrsym(obj: Agobj, name: string): Agsym | null;
export declare function agnxtattr(g: Agraph | null, kind: number, sym?: Agsym | null): Agsym | null;
export declare function agget(obj: Agobj, name: string): Value | null;
export declare function agxget(obj: Agobj, sym: Agsym): Value;
export declare function agset(obj: Agobj, name: string, value: Value): number;
export declare function agxset(obj: Agobj, sym: Agsym, value: Value): number;
export declare function agsafeset(obj: Agobj, name: string, value: Value, def?: Value): number;
export declare function agcopyattr(from: Agobj, to: Agobj): number;
export declare function agunset(obj: Agobj, name: string): number;
export declare function agdelattr(g: Agraph | null, kind: number, name: string): number;
export declare function agattr_text(g: Agraph | null, kind: number, name: string, value?: Value | null): Agsym | null;
export declare function agattr_html(g: Agraph | null, kind: number, name: string, value?: Value | null): Agsym | null;
export declare function agset_text(obj: Agobj, name: string, value: Value): number;
export declare function agset_html(obj: Agobj, name: string, value: Value): number;
export declare function agxset_text(obj: Agobj, sym: Agsym, value: Value): number;
export declare function agxset_html(obj: Agobj, sym: Agsym, value: Value): number;
export declare function agsafeset_text(obj: Agobj, name: string, value: Value, def?: Value): number;
export declare function agsafeset_html(obj: Agobj, name: string, value: Value, def?: Value): number;
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "latin1" | "windows-1252";
export interface Agiddisc<State = unknown> {
	open?(graph: Agraph, disc: Agdisc): State;
	map(state: State, kind: ObjectKind, name: string | null, create: boolean): number | null;
	alloc?(state: State, kind: ObjectKind, id: number): boolean | number;
	free?(state: State, kind: ObjectKind, id: number): void;
	print?(state: State, kind: ObjectKind, id: number): string | null;
	close?(state: State): void;
}
export interface Agiodisc<Chan = unknown> {
	fread?(channel: Chan, buffer: Uint8Array, size: number): number;
	putstr?(channel: Chan, text: string, encoding: Encoding): number;
	flush?(channel: Chan): number;
}
export interface Agmemdisc<State = unknown> {
	open?(disc: Agdisc): State;
	alloc?(state: State, size: number): Uint8Array | null;
	resize?(state: State, block: Uint8Array, oldSize: number, size: number): Uint8Array | null;
	free?(state: State, block: Uint8Array): void;
	close?(state: State): void;
}
export interface Agdisc<Chan = unknown> {
	mem?: Agmemdisc | null;
	id?: Agiddisc | null;
	io?: Agiodisc<Chan> | null;
}
export interface Agcbmethods<Obj, State> {
	ins?: ((graph: Agraph, object: Obj, state: State) => void) | null;
	mod?: ((graph: Agraph, object: Obj, state: State, symbol: Agsym) => void) | null;
	del?: ((graph: Agraph, object: Obj, state: State) => void) | null;
}
export interface Agcbdisc<State = unknown> {
	graph?: Agcbmethods<Agraph, State>;
	node?: Agcbmethods<Agnode, State>;
	edge?: Agcbmethods<Agedge, State>;
}
export declare function agpushdisc<State>(g: Agraph, disc: Agcbdisc<State>, state: State): void;
export declare function agpushdisc(g: Agraph, disc: Agcbdisc<undefined>): void;
export declare function agpopdisc<State>(g: Agraph, disc?: Agcbdisc<State> | null): number;
export declare function agcallbacks(g: Agraph, flag: Flag): boolean;
export declare function agmethod<State>(g: Agraph, obj: Agobj, disc: Agcbdisc<State>, init: Flag): void;
export interface Channel {
	readonly name?: string;
	read?(buffer: Uint8Array): number;
	write?(bytes: Uint8Array): void;
	flush?(): void;
}
export interface MemoryChannel extends Channel {
	read(buffer: Uint8Array): number;
	write(bytes: Uint8Array): void;
	bytes(): Uint8Array;
	text(): string;
}
export declare function memoryChannel(content?: string | Uint8Array): MemoryChannel;
export declare const AgIoDisc: Required<Agiodisc<Channel>>;
export declare function agedge(g: Agraph, t: Agnode, h: Agnode, name?: Value | null, create?: Flag): Agedge | null;
export declare function agidedge(g: Agraph, t: Agnode, h: Agnode, id: number, create?: Flag): Agedge | null;
export declare function agsubedge(g: Agraph, e: Agedge, create: true | 1): Agedge;
export declare function agsubedge(g: Agraph, e: Agedge, create?: Flag): Agedge | null;
export declare function agtail(e: Agedge): Agnode;
export declare function aghead(e: Agedge): Agnode;
export declare function agopp(e: Agedge): Agedge;
export declare function ageqedge(e: Agedge, f: Agedge): boolean;
export declare function agfstout(g: Agraph, n: Agnode): Agedge | null;
export declare function agnxtout(g: Agraph, e: Agedge): Agedge | null;
export declare function agfstin(g: Agraph, n: Agnode): Agedge | null;
export declare function agnxtin(g: Agraph, e: Agedge): Agedge | null;
export declare function agfstedge(g: Agraph, n: Agnode): Agedge | null;
export declare function agnxtedge(g: Agraph, e: Agedge, n: Agnode): Agedge | null;
export declare function agdeledge(g: Agraph, e: Agedge): number;
export declare function agsetends(e: Agedge, t: Agnode, h: Agnode): number;
export declare function agsetkey(e: Agedge, key: Value | null): number;
export type InputCode = "ambiguous-number" | "attribute-macro" | "binary-file" | "ignored-text" | "invalid-config" | "invalid-encoding" | "invalid-format" | "invisible-character" | "keyword-as-name" | "limit-exceeded" | "lossy-conversion" | "merge-conflict" | "missing-value" | "single-quotes" | "unclosed-brace" | "unclosed-bracket" | "unclosed-comment" | "unclosed-html" | "unclosed-string" | "unexpected-token" | "unknown-charset" | "unportable-output" | "unquoted-name" | "unwritable" | "wrong-direction" | "wrong-edge-operator";
export type RuleCode = "ambiguous-number" | "duplicate-attribute" | "ineffective-attribute" | "invalid-html-label" | "invalid-record-label" | "invalid-value" | "merged-edge" | "misplaced-attribute" | "missing-cluster" | "node-in-two-clusters" | "round-trip" | "similar-names" | "unformatted" | "unknown-attribute" | "unknown-port" | "unused-default";
export type DiagnosticCode = InputCode | RuleCode;
export interface Span {
	start: number;
	end: number;
}
export interface TextEdit extends Span {
	text: string;
}
export interface Fix {
	description: string;
	edits: TextEdit[];
	safe: boolean;
}
export type Severity = "error" | "warning";
export interface Diagnostic extends Span {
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
export declare const AGWARN = 0;
export declare const AGERR = 1;
export declare const AGMAX = 2;
export declare const AGPREV = 3;
export type Agerrlevel = typeof AGWARN | typeof AGERR | typeof AGMAX | typeof AGPREV;
export type Agusererrf = (message: string) => unknown;
export declare let agerrno: Agerrlevel;
export declare function agerr(level: Agerrlevel, format: string, ...values: unknown[]): number;
export declare function agerrorf(format: string, ...values: unknown[]): void;
export declare function agwarningf(format: string, ...values: unknown[]): void;
export declare function agseterr(level: Agerrlevel): Agerrlevel;
export declare function agseterrf(writer: Agusererrf | null): Agusererrf | null;
export declare function aglasterr(): string | null;
export declare function agerrors(): number;
export declare function agreseterrors(): number;
export declare const Agdirected: Agdesc;
export declare const Agstrictdirected: Agdesc;
export declare const Agundirected: Agdesc;
export declare const Agstrictundirected: Agdesc;
export declare function agopen(name: Value | null, kind: Agdesc, disc?: Agdisc | null): Agraph;
export declare function agclose(g: Agraph): number;
export declare function agnnodes(g: Agraph): number;
export declare function agnedges(g: Agraph): number;
export declare function agisdirected(g: Agraph): boolean;
export declare function agisundirected(g: Agraph): boolean;
export declare function agisstrict(g: Agraph): boolean;
export declare function agissimple(g: Agraph): boolean;
export declare class DotError extends Error {
	readonly diagnostics: Diagnostic[];
	readonly source: string | undefined;
	constructor(diagnostics: Diagnostic[], source?: string);
}
export interface Limits {
	maxInputBytes?: number;
	maxNesting?: number;
	maxNodes?: number;
	maxEdges?: number;
	maxObjects?: number;
	maxErrors?: number;
}
export type Agreaddisc<Chan> = Agdisc<Chan> & {
	io: Pick<Required<Agiodisc<Chan>>, "fread">;
};
export declare function agsetfile(name: string | null): void;
export declare function agreadline(line: number): void;
export declare function agread(channel: Channel, disc?: Agdisc<Channel> | null, limits?: Limits): Agraph | null;
export declare function agread<Chan>(channel: Chan, disc: Agreaddisc<Chan>, limits?: Limits): Agraph | null;
export declare function agconcat(g: Agraph | null, channel: Channel, disc?: Agdisc<Channel> | null, limits?: Limits): Agraph | null;
export declare function agconcat<Chan>(g: Agraph | null, channel: Chan, disc: Agreaddisc<Chan>, limits?: Limits): Agraph | null;
export declare function agmemread(text: string | Uint8Array, limits?: Limits): Agraph | null;
export declare function agmemconcat(g: Agraph | null, text: string | Uint8Array, limits?: Limits): Agraph | null;
export declare function agwrite(g: Agraph, channel: unknown): number;
export declare function agalloc(g: Agraph, size: number): Uint8Array | null;
export declare function agrealloc(g: Agraph, block: Uint8Array | null, oldSize: number, size: number): Uint8Array | null;
export declare function agfree(g: Agraph, block: Uint8Array | null): void;
export declare function agnode(g: Agraph, name: Value | null, create: true | 1): Agnode;
export declare function agnode(g: Agraph, name: Value | null, create?: Flag): Agnode | null;
export declare function agidnode(g: Agraph, id: number, create?: Flag): Agnode | null;
export declare function agsubnode(g: Agraph, n: Agnode, create: true | 1): Agnode;
export declare function agsubnode(g: Agraph, n: Agnode, create?: Flag): Agnode | null;
export declare function agfstnode(g: Agraph): Agnode | null;
export declare function agnxtnode(g: Agraph, n: Agnode): Agnode | null;
export declare function aglstnode(g: Agraph): Agnode | null;
export declare function agprvnode(g: Agraph, n: Agnode): Agnode | null;
export declare function agdelnode(g: Agraph, n: Agnode): number;
export declare function agdegree(g: Agraph, n: Agnode, countIn?: Flag, countOut?: Flag): number;
export declare function agdegree(n: Agnode, countIn?: Flag, countOut?: Flag): number;
export declare function agcountuniqedges(g: Agraph, n: Agnode, countIn?: Flag, countOut?: Flag): number;
export declare function agrelabel_node(n: Agnode, name: Value): number;
export declare function agroot(obj: Agobj): Agraph;
export declare function agraphof(obj: Agobj): Agraph;
export declare function agcontains(g: Agraph, obj: Agobj): boolean;
export declare function agnameof(obj: Agraph | Agnode): Value;
export declare function agnameof(obj: Agobj): Value | null;
export declare function agdelete(g: Agraph, obj: Agobj): number;
export declare function AGTYPE(obj: Agobj): ObjectKind;
export declare function agobjkind(obj: Agobj): ObjectKind;
export declare function AGID(obj: Agobj): number;
export declare function AGSEQ(obj: Agobj): number;
export declare const AG_MTF_FALSE = 0;
export declare const AG_MTF_HARD = 1;
export declare const AG_MTF_SOFT = 2;
export type Agrecname<T> = string & {
	readonly recordType?: T;
};
export interface Agrec {
	readonly name: string;
	readonly bytes: Uint8Array;
}
export type Agrecinit<T> = (() => T) | T;
export declare function agbindrec<T = Agrec>(obj: Agobj, name: Agrecname<T>, size: 0, mtf?: Flag): T | null;
export declare function agbindrec(obj: Agobj, name: string, size: number, mtf?: Flag): Agrec;
export declare function agbindrec<T extends object>(obj: Agobj, name: Agrecname<T>, init: () => T, mtf?: Flag): T;
export declare function agbindrec<T extends object>(obj: Agobj, name: Agrecname<T>, init: T, mtf?: Flag): T;
export declare function aggetrec<T = Agrec>(obj: Agobj, name: Agrecname<T>, mtf?: Flag): T | null;
export declare function AGDATA<T = Agrec>(obj: Agobj, name?: Agrecname<T>): T | null;
export declare function agdelrec(obj: Agobj, name: string): number;
export declare function agdelrec(g: Agraph, obj: Agobj, name: string): number;
export declare function aginit<T extends object>(g: Agraph, kind: number, name: Agrecname<T>, init: Agrecinit<T> | number, mtf?: Flag, recursive?: Flag): void;
export declare function agclean(g: Agraph, kind: number, name: string): void;
export declare function agstrdup<T extends Value>(g: Agraph | null, s: T): T extends string ? string : T;
export declare function agstrdup_html(g: Agraph | null, s: Value): HtmlString;
export declare function agstrdup_text(g: Agraph | null, s: Value): string;
export declare function agstrbind(g: Agraph | null, s: Value): Value | null;
export declare function agstrbind_html(g: Agraph | null, s: Value): Value | null;
export declare function agstrbind_text(g: Agraph | null, s: Value): Value | null;
export declare function agstrfree(g: Agraph | null, s: Value | null): number;
export declare function strfree(g: Agraph | null, s: Value | null): number;
export declare function aghtmlstr(s: Value | null | undefined): s is HtmlString;
export declare function agcanonStr(s: Value): string;
export declare function agstrcanon(s: Value, _buffer?: unknown): string;
export declare function agsubg(g: Agraph, name: Value | null, create: true | 1): Agraph;
export declare function agsubg(g: Agraph, name: Value | null, create?: Flag): Agraph | null;
export declare function agidsubg(g: Agraph, id: number, create?: Flag): Agraph | null;
export declare function agfstsubg(g: Agraph): Agraph | null;
export declare function agnxtsubg(subg: Agraph): Agraph | null;
export declare function agparent(g: Agraph): Agraph | null;
export declare function agnsubg(g: Agraph): number;
export declare function agdelsubg(g: Agraph, sub: Agraph): number;
export type Agraph_t = Agraph;
export type Agnode_t = Agnode;
export type Agedge_t = Agedge;
export type Agobj_t = Agobj;
export type Agdesc_t = Agdesc;
export type Agsym_t = Agsym;
export type Agrec_t = Agrec;
export type Agdisc_t<T = unknown> = Agdisc<T>;
export type Agcbdisc_t<T = unknown> = Agcbdisc<T>;
export type Agiddisc_t<T = unknown> = Agiddisc<T>;
export type Agiodisc_t<T = unknown> = Agiodisc<T>;
export type Agmemdisc_t<T = unknown> = Agmemdisc<T>;
export type agerrlevel_t = Agerrlevel;
export type agusererrf = Agusererrf;
export interface ParseOptions extends Limits {
	file?: string;
	lineDirectives?: boolean;
}
export interface AstFile extends Span {
	type: "File";
	graphs: AstGraph[];
	comments: AstComment[];
}
export interface AstComment extends Span {
	type: "Comment";
	kind: "block" | "line" | "hash" | "ignored";
	text: string;
}
export interface AstGraph extends Span {
	type: "Graph";
	strict: boolean;
	directed: boolean;
	id: AstId | null;
	body: AstBody;
}
export interface AstBody extends Span {
	type: "Body";
	statements: AstStatement[];
}
export interface AstId extends Span {
	type: "Id";
	kind: "name" | "numeral" | "quoted" | "html" | "concatenation";
	value: string;
	parts: AstId[] | null;
}
export interface AstAttribute extends Span {
	type: "Attribute";
	name: AstId;
	value: AstId;
}
export interface AstAttributeList extends Span {
	type: "AttributeList";
	attributes: AstAttribute[];
}
export interface AstNodeRef extends Span {
	type: "NodeRef";
	id: AstId;
	port: AstId | null;
	compass: AstId | null;
}
export interface AstNodeList extends Span {
	type: "NodeList";
	nodes: AstNodeRef[];
}
export interface AstSubgraph extends Span {
	type: "Subgraph";
	keyword: boolean;
	id: AstId | null;
	body: AstBody;
}
export type AstEdgeEnd = AstNodeList | AstSubgraph;
export interface AstNodeStatement extends Span {
	type: "NodeStatement";
	nodes: AstNodeRef[];
	attributeLists: AstAttributeList[];
}
export interface AstEdgeStatement extends Span {
	type: "EdgeStatement";
	ends: AstEdgeEnd[];
	attributeLists: AstAttributeList[];
}
export interface AstSubgraphStatement extends Span {
	type: "SubgraphStatement";
	subgraph: AstSubgraph;
	attributeLists: AstAttributeList[];
}
export interface AstDefaultsStatement extends Span {
	type: "DefaultsStatement";
	target: "graph" | "node" | "edge";
	macro: AstId | null;
	attributeLists: AstAttributeList[];
}
export type AstStatement = AstNodeStatement | AstEdgeStatement | AstSubgraphStatement | AstDefaultsStatement | AstAttribute;
export type AstNode = AstFile | AstComment | AstGraph | AstBody | AstStatement | AstAttributeList | AstEdgeEnd | AstNodeRef | AstId;
export interface ReadOptions extends ParseOptions {
	onWarning?: (warning: Diagnostic, source?: string) => void;
}
export declare function readDot(input: string | Uint8Array, options?: ReadOptions): Agraph[];
export type WriteOptions = Pick<Limits, "maxNesting">;
export declare function writeDot(graph: Agraph, options?: WriteOptions): string;
export interface FormatStyle {
	indent?: number;
	tabs?: boolean;
	width?: number;
	lineEnds?: "auto" | "lf" | "crlf";
	quotes?: "preserve" | "as-needed";
}
export interface FormatOptions extends FormatStyle, ReadOptions {
}
export declare function format(text: string, options?: FormatOptions): string;
declare const ENGINES: readonly [
	"dot",
	"neato",
	"fdp",
	"sfdp",
	"circo",
	"twopi",
	"osage",
	"patchwork"
];
export type Engine = (typeof ENGINES)[number];
export type RuleLevel = Severity | "off";
export interface LintOptions extends ParseOptions {
	rules?: Partial<Record<RuleCode, RuleLevel>>;
	allowAttributes?: readonly string[];
	engine?: Engine;
	format?: FormatStyle;
}
export declare function lint(input: string | Uint8Array, options?: LintOptions): Diagnostic[];
export interface ParseResult {
	ast: AstFile;
	diagnostics: Diagnostic[];
	text: string;
}
export declare function parse(input: string | Uint8Array, options?: ParseOptions): ParseResult;
export declare function visit(node: AstNode, visitor: (node: AstNode, parent: AstNode | null) => unknown): void;
export interface GraphRef {
	kind: "graph";
	name: Value | null;
}
export interface SubgraphRef {
	kind: "subgraph";
	path: (Value | null)[];
}
export interface NodeRef {
	kind: "node";
	name: Value;
}
export interface EdgeRef {
	kind: "edge";
	tail: Value;
	head: Value;
	key: Value | null;
	directed: boolean;
}
export type ObjectRef = GraphRef | SubgraphRef | NodeRef | EdgeRef;
export interface PresenceChange {
	type: "added" | "removed";
	object: ObjectRef;
	attributes: Record<string, Value>;
	nodes?: Value[];
}
export interface AttributeChange {
	type: "attribute";
	object: ObjectRef;
	name: string;
	before: Value | null;
	after: Value | null;
}
export interface HeaderChange {
	type: "name" | "kind";
	object: GraphRef;
	before: Value | null;
	after: Value | null;
}
export interface MembershipChange {
	type: "joined" | "left";
	object: NodeRef | EdgeRef;
	subgraph: SubgraphRef;
}
export interface OrderChange {
	type: "moved";
	object: ObjectRef;
	before: number;
	after: number;
}
export type Change = PresenceChange | AttributeChange | HeaderChange | MembershipChange | OrderChange;
export interface DiffOptions {
	order?: boolean;
}
export declare function diff(before: Agraph, after: Agraph, options?: DiffOptions): Change[];

export {};
