export interface HtmlString {
	readonly html: true;
	readonly text: string;
	toString(): string;
}
export type Value = string | HtmlString;
type Blank = "" | undefined;
type Numeric = number | `${number}`;
type Coordinates = `${number},${string}` | readonly number[];
type Colours = Colour | readonly (Extract<Colour, string> | false | null | undefined)[];
type Switch = boolean | "true" | "false";
type StyleList<S extends string> = S | `${S}${"," | ", "}${S}` | `${S},${string},${string}`;
type Styles<S extends string> = StyleList<S> | readonly (S | false | null | Blank)[];
type Arrows<S extends string> = `${"" | "o"}${"" | "l" | "r"}${S}` | `${string}${S}${string}${S}`;
type Colour = "aliceblue" | "antiquewhite" | "aqua" | "aquamarine" | "azure" | "beige" | "bisque" | "black" | "blanchedalmond" | "blue" | "blueviolet" | "brown" | "burlywood" | "cadetblue" | "chartreuse" | "chocolate" | "coral" | "cornflowerblue" | "cornsilk" | "crimson" | "cyan" | "darkblue" | "darkcyan" | "darkgoldenrod" | "darkgray" | "darkgreen" | "darkgrey" | "darkkhaki" | "darkmagenta" | "darkolivegreen" | "darkorange" | "darkorchid" | "darkred" | "darksalmon" | "darkseagreen" | "darkslateblue" | "darkslategray" | "darkslategrey" | "darkturquoise" | "darkviolet" | "deeppink" | "deepskyblue" | "dimgray" | "dimgrey" | "dodgerblue" | "firebrick" | "floralwhite" | "forestgreen" | "fuchsia" | "gainsboro" | "ghostwhite" | "gold" | "goldenrod" | "gray" | "grey" | "green" | "greenyellow" | "honeydew" | "hotpink" | "indianred" | "indigo" | "ivory" | "khaki" | "lavender" | "lavenderblush" | "lawngreen" | "lemonchiffon" | "lightblue" | "lightcoral" | "lightcyan" | "lightgoldenrodyellow" | "lightgray" | "lightgreen" | "lightgrey" | "lightpink" | "lightsalmon" | "lightseagreen" | "lightskyblue" | "lightslategray" | "lightslategrey" | "lightsteelblue" | "lightyellow" | "lime" | "limegreen" | "linen" | "magenta" | "maroon" | "mediumaquamarine" | "mediumblue" | "mediumorchid" | "mediumpurple" | "mediumseagreen" | "mediumslateblue" | "mediumspringgreen" | "mediumturquoise" | "mediumvioletred" | "midnightblue" | "mintcream" | "mistyrose" | "moccasin" | "navajowhite" | "navy" | "oldlace" | "olive" | "olivedrab" | "orange" | "orangered" | "orchid" | "palegoldenrod" | "palegreen" | "paleturquoise" | "palevioletred" | "papayawhip" | "peachpuff" | "peru" | "pink" | "plum" | "powderblue" | "purple" | "red" | "rosybrown" | "royalblue" | "saddlebrown" | "salmon" | "sandybrown" | "seagreen" | "seashell" | "sienna" | "silver" | "skyblue" | "slateblue" | "slategray" | "slategrey" | "snow" | "springgreen" | "steelblue" | "tan" | "teal" | "thistle" | "tomato" | "turquoise" | "violet" | "wheat" | "white" | "whitesmoke" | "yellow" | "yellowgreen" | "invis" | "lightgoldenrod" | "lightslateblue" | "navyblue" | "none" | "rebeccapurple" | "transparent" | "violetred" | "webgray" | "webgreen" | "webgrey" | "webmaroon" | "webpurple" | (string & {}) | HtmlString | number;
type Colorscheme = "x11" | "svg" | "accent3" | "accent4" | "accent5" | "accent6" | "accent7" | "accent8" | "dark23" | "dark24" | "dark25" | "dark26" | "dark27" | "dark28" | "pastel23" | "pastel24" | "pastel25" | "pastel26" | "pastel27" | "pastel28" | "set23" | "set24" | "set25" | "set26" | "set27" | "set28" | "blues3" | "blues4" | "blues5" | "blues6" | "blues7" | "blues8" | "blues9" | "bugn3" | "bugn4" | "bugn5" | "bugn6" | "bugn7" | "bugn8" | "bugn9" | "bupu3" | "bupu4" | "bupu5" | "bupu6" | "bupu7" | "bupu8" | "bupu9" | "gnbu3" | "gnbu4" | "gnbu5" | "gnbu6" | "gnbu7" | "gnbu8" | "gnbu9" | "greens3" | "greens4" | "greens5" | "greens6" | "greens7" | "greens8" | "greens9" | "greys3" | "greys4" | "greys5" | "greys6" | "greys7" | "greys8" | "greys9" | "oranges3" | "oranges4" | "oranges5" | "oranges6" | "oranges7" | "oranges8" | "oranges9" | "orrd3" | "orrd4" | "orrd5" | "orrd6" | "orrd7" | "orrd8" | "orrd9" | "pastel13" | "pastel14" | "pastel15" | "pastel16" | "pastel17" | "pastel18" | "pastel19" | "pubu3" | "pubu4" | "pubu5" | "pubu6" | "pubu7" | "pubu8" | "pubu9" | "pubugn3" | "pubugn4" | "pubugn5" | "pubugn6" | "pubugn7" | "pubugn8" | "pubugn9" | "purd3" | "purd4" | "purd5" | "purd6" | "purd7" | "purd8" | "purd9" | "purples3" | "purples4" | "purples5" | "purples6" | "purples7" | "purples8" | "purples9" | "rdpu3" | "rdpu4" | "rdpu5" | "rdpu6" | "rdpu7" | "rdpu8" | "rdpu9" | "reds3" | "reds4" | "reds5" | "reds6" | "reds7" | "reds8" | "reds9" | "set13" | "set14" | "set15" | "set16" | "set17" | "set18" | "set19" | "ylgn3" | "ylgn4" | "ylgn5" | "ylgn6" | "ylgn7" | "ylgn8" | "ylgn9" | "ylgnbu3" | "ylgnbu4" | "ylgnbu5" | "ylgnbu6" | "ylgnbu7" | "ylgnbu8" | "ylgnbu9" | "ylorbr3" | "ylorbr4" | "ylorbr5" | "ylorbr6" | "ylorbr7" | "ylorbr8" | "ylorbr9" | "ylorrd3" | "ylorrd4" | "ylorrd5" | "ylorrd6" | "ylorrd7" | "ylorrd8" | "ylorrd9" | "brbg3" | "brbg4" | "brbg5" | "brbg6" | "brbg7" | "brbg8" | "brbg9" | "brbg10" | "brbg11" | "piyg3" | "piyg4" | "piyg5" | "piyg6" | "piyg7" | "piyg8" | "piyg9" | "piyg10" | "piyg11" | "prgn3" | "prgn4" | "prgn5" | "prgn6" | "prgn7" | "prgn8" | "prgn9" | "prgn10" | "prgn11" | "puor3" | "puor4" | "puor5" | "puor6" | "puor7" | "puor8" | "puor9" | "puor10" | "puor11" | "rdbu3" | "rdbu4" | "rdbu5" | "rdbu6" | "rdbu7" | "rdbu8" | "rdbu9" | "rdbu10" | "rdbu11" | "rdgy3" | "rdgy4" | "rdgy5" | "rdgy6" | "rdgy7" | "rdgy8" | "rdgy9" | "rdgy10" | "rdgy11" | "rdylbu3" | "rdylbu4" | "rdylbu5" | "rdylbu6" | "rdylbu7" | "rdylbu8" | "rdylbu9" | "rdylbu10" | "rdylbu11" | "rdylgn3" | "rdylgn4" | "rdylgn5" | "rdylgn6" | "rdylgn7" | "rdylgn8" | "rdylgn9" | "rdylgn10" | "rdylgn11" | "spectral3" | "spectral4" | "spectral5" | "spectral6" | "spectral7" | "spectral8" | "spectral9" | "spectral10" | "spectral11" | "paired3" | "paired4" | "paired5" | "paired6" | "paired7" | "paired8" | "paired9" | "paired10" | "paired11" | "paired12" | "set33" | "set34" | "set35" | "set36" | "set37" | "set38" | "set39" | "set310" | "set311" | "set312";
type Shape = "box" | "polygon" | "ellipse" | "oval" | "circle" | "point" | "egg" | "triangle" | "plaintext" | "plain" | "diamond" | "trapezium" | "parallelogram" | "house" | "pentagon" | "hexagon" | "septagon" | "octagon" | "doublecircle" | "doubleoctagon" | "tripleoctagon" | "invtriangle" | "invtrapezium" | "invhouse" | "Mdiamond" | "Msquare" | "Mcircle" | "rect" | "rectangle" | "square" | "star" | "none" | "underline" | "cylinder" | "note" | "tab" | "folder" | "box3d" | "component" | "promoter" | "cds" | "terminator" | "utr" | "primersite" | "restrictionsite" | "fivepoverhang" | "threepoverhang" | "noverhang" | "assembly" | "signature" | "insulator" | "ribosite" | "rnastab" | "proteasesite" | "proteinstab" | "rpromoter" | "rarrow" | "larrow" | "lpromoter" | "record" | "Mrecord" | "epsf" | "custom";
type Arrow = Arrows<"normal" | "inv" | "dot" | "box" | "crow" | "curve" | "icurve" | "diamond" | "none" | "tee" | "vee" | "open" | "empty" | "halfopen">;
export interface GraphAttributes {
	bb?: Coordinates | Blank;
	beautify?: Switch | Blank;
	bgcolor?: Colours | undefined;
	center?: Switch | Blank;
	charset?: Value | number | null | undefined;
	class?: Value | number | null | undefined;
	clusterrank?: "local" | "global" | "none" | Blank;
	colorscheme?: Colorscheme | Blank;
	comment?: Value | number | null | undefined;
	compound?: Switch | Blank;
	concentrate?: Switch | Blank;
	Damping?: Numeric | Blank;
	defaultdist?: Numeric | Blank;
	dim?: Numeric | Blank;
	dimen?: Numeric | Blank;
	diredgeconstraints?: Switch | "hier" | Blank;
	dpi?: Numeric | Blank;
	epsilon?: Numeric | Blank;
	esep?: Numeric | Coordinates | Blank;
	fontcolor?: Colour | undefined;
	fontname?: Value | number | null | undefined;
	fontnames?: "svg" | "ps" | "gd" | "hd" | Blank;
	fontpath?: Value | number | null | undefined;
	fontsize?: Numeric | Blank;
	forcelabels?: Switch | Blank;
	gradientangle?: Numeric | Blank;
	href?: Value | number | null | undefined;
	id?: Value | number | null | undefined;
	imagepath?: Value | number | null | undefined;
	inputscale?: Numeric | Blank;
	inset?: Numeric | Blank;
	K?: Numeric | Blank;
	label?: Value | number | null | undefined;
	label_scheme?: Numeric | Blank;
	labeljust?: "l" | "c" | "r" | "left" | "right" | "center" | Blank;
	labelloc?: "t" | "c" | "b" | "top" | "bottom" | "center" | Blank;
	landscape?: Switch | Blank;
	layerlistsep?: Value | number | null | undefined;
	layers?: Value | number | null | undefined;
	layerselect?: Value | number | null | undefined;
	layersep?: Value | number | null | undefined;
	layout?: "dot" | "neato" | "fdp" | "sfdp" | "circo" | "twopi" | "osage" | "patchwork" | "nop" | "nop1" | "nop2" | Blank;
	levels?: Numeric | Blank;
	levelsgap?: Numeric | Blank;
	lheight?: Numeric | Blank;
	linelength?: Numeric | Blank;
	lp?: Coordinates | Blank;
	lwidth?: Numeric | Blank;
	margin?: Numeric | Coordinates | `${number}!` | Blank;
	maxiter?: Numeric | Blank;
	mclimit?: Numeric | Blank;
	mindist?: Numeric | Blank;
	mode?: "major" | "KK" | "sgd" | "hier" | "ipsep" | "spring" | "maxent" | Blank;
	model?: "shortpath" | "circuit" | "subset" | "mds" | Blank;
	newrank?: Switch | Blank;
	nodesep?: Numeric | Blank;
	nojustify?: Switch | Blank;
	normalize?: Switch | Numeric | Blank;
	notranslate?: Switch | Blank;
	nslimit?: Numeric | Blank;
	nslimit1?: Numeric | Blank;
	oneblock?: Switch | Blank;
	ordering?: "out" | "in" | Blank;
	orientation?: "landscape" | "portrait" | Numeric | Blank;
	outputorder?: "breadthfirst" | "nodesfirst" | "edgesfirst" | Blank;
	overlap?: Switch | "prism" | "voronoi" | "scale" | "scalexy" | "compress" | "vpsc" | "ipsep" | "oscale" | "ortho" | "orthoxy" | "orthoyx" | "ortho_yx" | `prism${number}` | Blank;
	overlap_scaling?: Numeric | Blank;
	overlap_shrink?: Switch | Blank;
	pack?: Switch | Numeric | Blank;
	packmode?: "node" | "cluster" | "graph" | "array" | `array${string}` | Blank;
	pad?: Numeric | Coordinates | `${number}!` | Blank;
	page?: Numeric | Coordinates | `${number}!` | Blank;
	pagedir?: "BL" | "BR" | "TL" | "TR" | "RB" | "RT" | "LB" | "LT" | Blank;
	phase?: Numeric | Blank;
	quadtree?: Switch | "normal" | "fast" | "none" | Blank;
	quantum?: Numeric | Blank;
	rankdir?: "TB" | "LR" | "BT" | "RL" | Blank;
	ranksep?: Numeric | Coordinates | `${number}${" equally" | `:${string}`}` | Blank;
	ratio?: "fill" | "compress" | "expand" | "auto" | Numeric | Blank;
	remincross?: Switch | Blank;
	repulsiveforce?: Numeric | Blank;
	resolution?: Numeric | Blank;
	root?: Value | number | null | undefined;
	rotate?: Numeric | Blank;
	rotation?: Numeric | Blank;
	scale?: Numeric | Coordinates | `${number}!` | Blank;
	searchsize?: Numeric | Blank;
	sep?: Numeric | Coordinates | Blank;
	showboxes?: Numeric | Blank;
	size?: Numeric | Coordinates | `${number}!` | Blank;
	smoothing?: "none" | "avg_dist" | "graph_dist" | "power_dist" | "rng" | "spring" | "triangle" | Blank;
	sortv?: Numeric | Blank;
	splines?: Switch | "none" | "line" | "polyline" | "curved" | "ortho" | "spline" | "compound" | Blank;
	start?: Value | number | null | undefined;
	style?: Styles<"solid" | "dashed" | "dotted" | "bold" | "invis" | "filled" | "rounded" | "striped" | "radial"> | Blank;
	stylesheet?: Value | number | null | undefined;
	T0?: Numeric | Blank;
	target?: Value | number | null | undefined;
	TBbalance?: "min" | "max" | Blank;
	tooltip?: Value | number | null | undefined;
	truecolor?: Switch | Blank;
	URL?: Value | number | null | undefined;
	viewport?: Value | number | null | undefined;
	voro_margin?: Numeric | Blank;
	xdotversion?: Value | number | null | undefined;
}
export interface ClusterAttributes {
	area?: Numeric | Blank;
	bb?: Coordinates | Blank;
	bgcolor?: Colours | undefined;
	class?: Value | number | null | undefined;
	cluster?: Switch | Blank;
	color?: Colours | undefined;
	colorscheme?: Colorscheme | Blank;
	fillcolor?: Colours | undefined;
	fontcolor?: Colour | undefined;
	fontname?: Value | number | null | undefined;
	fontsize?: Numeric | Blank;
	gradientangle?: Numeric | Blank;
	href?: Value | number | null | undefined;
	id?: Value | number | null | undefined;
	inset?: Numeric | Blank;
	K?: Numeric | Blank;
	label?: Value | number | null | undefined;
	labeljust?: "l" | "c" | "r" | "left" | "right" | "center" | Blank;
	labelloc?: "t" | "c" | "b" | "top" | "bottom" | "center" | Blank;
	layer?: Value | number | null | undefined;
	lheight?: Numeric | Blank;
	lp?: Coordinates | Blank;
	lwidth?: Numeric | Blank;
	margin?: Numeric | Coordinates | `${number}!` | Blank;
	nojustify?: Switch | Blank;
	overlap?: Switch | "prism" | "voronoi" | "scale" | "scalexy" | "compress" | "vpsc" | "ipsep" | "oscale" | "ortho" | "orthoxy" | "orthoyx" | "ortho_yx" | `prism${number}` | Blank;
	pack?: Switch | Numeric | Blank;
	packmode?: "node" | "cluster" | "graph" | "array" | `array${string}` | Blank;
	pencolor?: Colour | undefined;
	penwidth?: Numeric | Blank;
	peripheries?: Numeric | Blank;
	sep?: Numeric | Coordinates | Blank;
	sortv?: Numeric | Blank;
	style?: Styles<"solid" | "dashed" | "dotted" | "bold" | "invis" | "filled" | "rounded" | "striped" | "radial"> | Blank;
	target?: Value | number | null | undefined;
	tooltip?: Value | number | null | undefined;
	URL?: Value | number | null | undefined;
}
export interface SubgraphAttributes extends ClusterAttributes {
	compact?: Switch | Blank;
	ordering?: "out" | "in" | Blank;
	rank?: "same" | "min" | "source" | "max" | "sink" | Blank;
}
export interface NodeAttributes {
	area?: Numeric | Blank;
	class?: Value | number | null | undefined;
	color?: Colours | undefined;
	colorscheme?: Colorscheme | Blank;
	comment?: Value | number | null | undefined;
	distortion?: Numeric | Blank;
	fillcolor?: Colours | undefined;
	fixedsize?: Switch | "shape" | Blank;
	fontcolor?: Colour | undefined;
	fontname?: Value | number | null | undefined;
	fontsize?: Numeric | Blank;
	gradientangle?: Numeric | Blank;
	group?: Value | number | null | undefined;
	height?: Numeric | Blank;
	href?: Value | number | null | undefined;
	id?: Value | number | null | undefined;
	image?: Value | number | null | undefined;
	imagepos?: "tl" | "tc" | "tr" | "ml" | "mc" | "mr" | "bl" | "bc" | "br" | Blank;
	imagescale?: Switch | "width" | "height" | "both" | Blank;
	label?: Value | number | null | undefined;
	labelloc?: "t" | "c" | "b" | "top" | "bottom" | "center" | Blank;
	layer?: Value | number | null | undefined;
	margin?: Numeric | Coordinates | `${number}!` | Blank;
	nojustify?: Switch | Blank;
	ordering?: "out" | "in" | Blank;
	orientation?: "landscape" | "portrait" | Numeric | Blank;
	pencolor?: Colour | undefined;
	penwidth?: Numeric | Blank;
	peripheries?: Numeric | Blank;
	pin?: Switch | Blank;
	pos?: Coordinates | Blank;
	rects?: Value | number | null | undefined;
	regular?: Switch | Blank;
	root?: Switch | Blank;
	samplepoints?: Numeric | Blank;
	shape?: Shape | Blank;
	shapefile?: Value | number | null | undefined;
	showboxes?: Numeric | Blank;
	sides?: Numeric | Blank;
	skew?: Numeric | Blank;
	sortv?: Numeric | Blank;
	style?: Styles<"solid" | "dashed" | "dotted" | "bold" | "invis" | "filled" | "rounded" | "diagonals" | "striped" | "wedged" | "radial"> | Blank;
	target?: Value | number | null | undefined;
	tooltip?: Value | number | null | undefined;
	URL?: Value | number | null | undefined;
	vertices?: Value | number | null | undefined;
	width?: Numeric | Blank;
	xlabel?: Value | number | null | undefined;
	xlp?: Coordinates | Blank;
	z?: Numeric | Blank;
}
export interface EdgeAttributes {
	arrowhead?: Arrow | Blank;
	arrowsize?: Numeric | Blank;
	arrowtail?: Arrow | Blank;
	class?: Value | number | null | undefined;
	color?: Colours | undefined;
	colorscheme?: Colorscheme | Blank;
	comment?: Value | number | null | undefined;
	constraint?: Switch | Blank;
	decorate?: Switch | Blank;
	dir?: "forward" | "back" | "both" | "none" | Blank;
	edgehref?: Value | number | null | undefined;
	edgetarget?: Value | number | null | undefined;
	edgetooltip?: Value | number | null | undefined;
	edgeURL?: Value | number | null | undefined;
	fillcolor?: Colours | undefined;
	fontcolor?: Colour | undefined;
	fontname?: Value | number | null | undefined;
	fontsize?: Numeric | Blank;
	head_lp?: Coordinates | Blank;
	headclip?: Switch | Blank;
	headhref?: Value | number | null | undefined;
	headlabel?: Value | number | null | undefined;
	headport?: Value | number | null | undefined;
	headtarget?: Value | number | null | undefined;
	headtooltip?: Value | number | null | undefined;
	headURL?: Value | number | null | undefined;
	href?: Value | number | null | undefined;
	id?: Value | number | null | undefined;
	label?: Value | number | null | undefined;
	labelaligned?: Switch | Blank;
	labelangle?: Numeric | Blank;
	labeldistance?: Numeric | Blank;
	labelfloat?: Switch | Blank;
	labelfontcolor?: Colour | undefined;
	labelfontname?: Value | number | null | undefined;
	labelfontsize?: Numeric | Blank;
	labelhref?: Value | number | null | undefined;
	labeltarget?: Value | number | null | undefined;
	labeltooltip?: Value | number | null | undefined;
	labelURL?: Value | number | null | undefined;
	layer?: Value | number | null | undefined;
	len?: Numeric | Blank;
	lhead?: Value | number | null | undefined;
	lp?: Coordinates | Blank;
	ltail?: Value | number | null | undefined;
	minlen?: Numeric | Blank;
	nojustify?: Switch | Blank;
	pencolor?: Colour | undefined;
	penwidth?: Numeric | Blank;
	pos?: string | readonly number[] | undefined;
	radius?: Numeric | Blank;
	samehead?: Value | number | null | undefined;
	sametail?: Value | number | null | undefined;
	showboxes?: Numeric | Blank;
	style?: Styles<"solid" | "dashed" | "dotted" | "bold" | "invis" | "filled" | "tapered"> | Blank;
	tail_lp?: Coordinates | Blank;
	tailclip?: Switch | Blank;
	tailhref?: Value | number | null | undefined;
	taillabel?: Value | number | null | undefined;
	tailport?: Value | number | null | undefined;
	tailtarget?: Value | number | null | undefined;
	tailtooltip?: Value | number | null | undefined;
	tailURL?: Value | number | null | undefined;
	target?: Value | number | null | undefined;
	tooltip?: Value | number | null | undefined;
	URL?: Value | number | null | undefined;
	weight?: Numeric | Blank;
	xlabel?: Value | number | null | undefined;
	xlp?: Coordinates | Blank;
}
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
export type Name = Value | number;
export type AttributeValue = Value | number | boolean | undefined;
export interface EdgeKey {
	key?: Name | undefined;
}
export interface Agnode {
	readonly root: Agraph;
	get kind(): typeof AGNODE;
	get name(): string;
	attributes(): IterableIterator<[
		name: string,
		value: Value
	]>;
	get(name: keyof NodeAttributes | (string & {})): Value | undefined;
	set(attributes: NodeAttributes): this;
	set(name: string, value: AttributeValue | null): this;
	rename(name: Name): this;
	remove(): void;
	toString(): string;
}
export interface Agedge {
	readonly tail: Agnode;
	readonly head: Agnode;
	get kind(): typeof AGEDGE;
	get root(): Agraph;
	get key(): string | null;
	attributes(): IterableIterator<[
		name: string,
		value: Value
	]>;
	get(name: keyof EdgeAttributes | (string & {})): Value | undefined;
	set(attributes: EdgeAttributes & EdgeKey): this;
	set(name: string, value: AttributeValue | null): this;
	setEnds(ends: {
		tail?: Agnode | Name | undefined;
		head?: Agnode | Name | undefined;
	}): this;
	remove(): void;
	toString(): string;
}
export type Agobj = Agraph | Agnode | Agedge;
type AnyGraphAttributes = GraphAttributes & SubgraphAttributes;
type SharedAttributes = Pick<NodeAttributes, "color" | "colorscheme" | "fontcolor" | "fontname" | "fontsize" | "penwidth">;
export interface Agraph {
	readonly desc: Agdesc;
	readonly root: Agraph;
	readonly parent: Agraph | null;
	get kind(): typeof AGRAPH;
	get name(): string | null;
	nodes(): IterableIterator<Agnode>;
	edges(): IterableIterator<Agedge>;
	subgraphs(): IterableIterator<Agraph>;
	outEdges(node: Agnode | Name): IterableIterator<Agedge>;
	inEdges(node: Agnode | Name): IterableIterator<Agedge>;
	attributes(): IterableIterator<[
		name: string,
		value: Value
	]>;
	node(name: Name): Agnode | null;
	edge(tail: Agnode | Name, head: Agnode | Name, key?: Name | null): Agedge | null;
	subgraph(name: Name): Agraph | null;
	neighbors(node: Agnode | Name): Agnode[];
	addNode(name: Agnode | Name, attributes?: NodeAttributes): Agnode;
	addEdge(tail: Agnode | Name, head: Agnode | Name, attributes?: EdgeAttributes & EdgeKey): Agedge;
	addSubgraph(name?: Name | null, attributes?: SubgraphAttributes): Agraph;
	addSubgraph(attributes: SubgraphAttributes): Agraph;
	addCluster(name: Name, attributes?: ClusterAttributes): Agraph;
	addGraph(other: Agraph): this;
	removeNode(node: Agnode | Name): this;
	rename(name: Name): this;
	restyle(kind: "node", attributes: NodeAttributes): this;
	restyle(kind: "edge", attributes: EdgeAttributes): this;
	restyle(kind: "graph", attributes: AnyGraphAttributes): this;
	restyle(kind: "node" | "edge" | "graph", attributes: SharedAttributes): this;
	setDefaults(kind: "node", attributes: NodeAttributes): this;
	setDefaults(kind: "edge", attributes: EdgeAttributes): this;
	setDefaults(kind: "node" | "edge", attributes: SharedAttributes): this;
	get(name: keyof AnyGraphAttributes | (string & {})): Value | undefined;
	set(attributes: AnyGraphAttributes): this;
	set(name: string, value: AttributeValue | null): this;
	remove(): void;
	clone(): Agraph;
	toString(): string;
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
	idregister?(state: State, kind: ObjectKind, object: Agobj): void;
}
export interface Agiodisc<Chan = unknown> {
	fread?(channel: Chan, buffer: Uint8Array, size: number): number;
	afread?(channel: Chan, buffer: Uint8Array, size: number): number;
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
export declare const AgIdDisc: Readonly<Required<Agiddisc>>;
export declare const AgDefaultDisc: Agdisc<Channel>;
export declare const TAILPORT_ID = "tailport";
export declare const HEADPORT_ID = "headport";
export declare function agedge(g: Agraph, t: Agnode, h: Agnode, name?: Value | null, create?: Flag): Agedge | null;
export declare function agidedge(g: Agraph, t: Agnode, h: Agnode, id: number, create?: Flag): Agedge | null;
export declare function agsubedge(g: Agraph, e: Agedge, create: true | 1): Agedge;
export declare function agsubedge(g: Agraph, e: Agedge, create?: Flag): Agedge | null;
export declare function agtail(e: Agedge): Agnode;
export declare function aghead(e: Agedge): Agnode;
export declare function agopp(e: Agedge): Agedge;
export declare function ageqedge(e: Agedge, f: Agedge): boolean;
export declare const AGTAIL: (e: Agedge) => Agnode;
export declare const AGHEAD: (e: Agedge) => Agnode;
export declare const AGOPP: (e: Agedge) => Agedge;
export declare const AGMKIN: (e: Agedge) => Agedge;
export declare const AGMKOUT: (e: Agedge) => Agedge;
export declare const AGEQEDGE: (e: Agedge, f: Agedge) => boolean;
export declare function agfstout(g: Agraph, n: Agnode): Agedge | null;
export declare function agnxtout(g: Agraph, e: Agedge): Agedge | null;
export declare function agfstin(g: Agraph, n: Agnode): Agedge | null;
export declare function agnxtin(g: Agraph, e: Agedge): Agedge | null;
export declare function agfstedge(g: Agraph, n: Agnode): Agedge | null;
export declare function agnxtedge(g: Agraph, e: Agedge, n: Agnode): Agedge | null;
export declare function agdeledge(g: Agraph, e: Agedge): number;
export declare function agsetends(e: Agedge, t: Agnode, h: Agnode): number;
export declare function agsetkey(e: Agedge, key: Value | null): number;
export type InputCode = "ambiguous-number" | "attribute-macro" | "binary-file" | "cycle" | "graphviz" | "ignored-text" | "invalid-config" | "invalid-encoding" | "invalid-format" | "invalid-selection" | "invisible-character" | "keyword-as-name" | "limit-exceeded" | "lossy-conversion" | "merge-conflict" | "missing-value" | "rewritten-text" | "single-quotes" | "text-outside-graph" | "unclosed-brace" | "unclosed-bracket" | "unclosed-comment" | "unclosed-html" | "unclosed-string" | "unexpected-token" | "unknown-charset" | "unportable-output" | "unquoted-name" | "unwritable" | "wrong-direction" | "wrong-edge-operator";
export type RuleCode = "ambiguous-number" | "broken-link" | "curly-quotes" | "duplicate-attribute" | "edge-to-subgraph" | "empty-cluster" | "escaped-line-break" | "foreign-arrow" | "fractional-weight" | "hidden-arrow" | "ignored-by-engine" | "ineffective-attribute" | "inherited-title" | "invalid-html-label" | "invalid-record-label" | "invalid-value" | "leftover" | "lost-record-edge" | "lost-backslash" | "merged-edge" | "misplaced-attribute" | "missed-default" | "missing-cluster" | "needs-newer-graphviz" | "node-in-two-clusters" | "quoted-html" | "rank-against-cluster" | "round-trip" | "similar-names" | "splines-conflict" | "split-name" | "template" | "unformatted" | "unknown-attribute" | "unknown-port" | "unquoted-value" | "unreadable-encoding" | "unusable-image" | "unused-default" | "unused-font";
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
	io: Pick<Required<Agiodisc<Chan>>, "fread"> | Pick<Required<Agiodisc<Chan>>, "afread">;
};
export declare function agsetfile(name: string | null): void;
export declare function agreadline(line: number): void;
export declare function agread(channel: Channel, disc?: Agdisc<Channel> | null, limits?: Limits): Agraph | null;
export declare function agread<Chan>(channel: Chan, disc: Agreaddisc<Chan>, limits?: Limits): Agraph | null;
export declare function agconcat(g: Agraph | null, file: string | null, channel: Channel, disc?: Agdisc<Channel> | null, limits?: Limits): Agraph | null;
export declare function agconcat<Chan>(g: Agraph | null, file: string | null, channel: Chan, disc: Agreaddisc<Chan>, limits?: Limits): Agraph | null;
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
export declare function agnodebefore(u: Agnode, v: Agnode): number;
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
export declare function graphviz_node_induce(g: Agraph, edgeset?: Agraph | null): number;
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
export interface graphviz_tred_options_t {
	Verbose?: Flag;
	PrintRemovedEdges?: Flag;
	out?: unknown;
	err?: Channel | null;
}
export interface graphviz_acyclic_options_t {
	outFile?: unknown;
	doWrite?: Flag;
	Verbose?: Flag;
}
export interface graphviz_unflatten_options_t {
	Do_fans?: Flag;
	MaxMinlen?: number;
	ChainLimit?: number;
}
export declare function graphviz_tred(g: Agraph, opts?: graphviz_tred_options_t): void;
export declare function graphviz_acyclic(g: Agraph, opts?: graphviz_acyclic_options_t, num_rev?: {
	value: number;
}): boolean;
export declare function graphviz_unflatten(g: Agraph, opts?: graphviz_unflatten_options_t): void;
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
export declare function readGraph(input: string | Uint8Array, options?: ReadOptions): Agraph;
export interface CreateGraphOptions {
	name?: Name | null | undefined;
	directed?: boolean | undefined;
	strict?: boolean | undefined;
}
export declare function createGraph(options?: CreateGraphOptions): Agraph;
export type WriteOptions = Pick<Limits, "maxNesting">;
export declare function writeDot(graph: Agraph, options?: WriteOptions): string;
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
export interface ParseResult {
	ast: AstFile;
	diagnostics: Diagnostic[];
	text: string;
}
export declare function parse(input: string | Uint8Array, options?: ParseOptions): ParseResult;
export declare function visit(node: AstNode, visitor: (node: AstNode, parent: AstNode | null) => unknown): void;
export type HtmlContent = string | number | bigint | boolean | HtmlString | null | undefined | readonly HtmlContent[];
export declare function html(template: TemplateStringsArray, ...values: HtmlContent[]): HtmlString;
export declare function html(text: string): HtmlString;
export declare function plainLabel(text: string | number): string;
export type RecordField = string | number | {
	readonly port?: string | number | undefined;
	readonly text?: string | number | undefined;
} | readonly RecordField[];
export declare function recordLabel(fields: readonly RecordField[]): string;
export interface FormatStyle {
	indent?: number;
	tabs?: boolean;
	width?: number;
	lineEnds?: "auto" | "lf" | "crlf";
	quotes?: "preserve" | "as-needed";
	layout?: "reflow" | "preserve";
	semicolons?: "always" | "never" | "preserve";
	equals?: "tight" | "spaced" | "preserve";
	commas?: "always" | "never" | "preserve";
	brackets?: "tight" | "spaced" | "preserve";
	htmlLabels?: "preserve" | "indent";
}
export interface FormatOptions extends FormatStyle, ReadOptions {
}
export declare function format(text: string, options?: FormatOptions): string;
export type RuleLevel = Severity | "off";
export interface LintOptions extends ParseOptions {
	rules?: Partial<Record<RuleCode, RuleLevel>>;
	allowAttributes?: readonly string[];
	engine?: Engine;
	format?: FormatStyle;
}
export declare function lint(input: string | Uint8Array, options?: LintOptions): Diagnostic[];
export interface GraphRef {
	kind: "graph";
	name: Value | null;
}
export interface SubgraphRef {
	kind: "subgraph";
	path: (Value | null)[];
	labels?: string[];
}
export interface NodeRef {
	kind: "node";
	name: Value;
	label?: string;
}
export interface EdgeRef {
	kind: "edge";
	tail: Value;
	head: Value;
	key: Value | null;
	directed: boolean;
	tailLabel?: string;
	headLabel?: string;
}
export type ObjectRef = GraphRef | SubgraphRef | NodeRef | EdgeRef;
export interface PresenceChange {
	type: "added" | "removed";
	object: ObjectRef;
	attributes: Record<string, Value>;
	nodes?: Value[];
	nodeLabels?: string[];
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
	match?: "name" | "label";
}
export declare function diff(before: Agraph, after: Agraph, options?: DiffOptions): Change[];
export interface EditOptions extends ReadOptions {
	order?: "exact" | "natural" | undefined;
}
export interface DotDocument {
	readonly graphs: readonly Agraph[];
	toString(): string;
	toBytes(): Uint8Array;
	edits(): TextEdit[];
}
export declare function editDot(input: string | Uint8Array, options?: EditOptions): DotDocument;

export {
	Agedge as Edge,
	Agnode as Node,
	Agraph as Graph,
};

export {};
