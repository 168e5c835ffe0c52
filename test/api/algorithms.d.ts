interface HtmlString {
	readonly html: true;
	readonly text: string;
	toString(): string;
}
type Value = string | HtmlString;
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
interface GraphAttributes {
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
interface ClusterAttributes {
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
interface SubgraphAttributes extends ClusterAttributes {
	compact?: Switch | Blank;
	ordering?: "out" | "in" | Blank;
	rank?: "same" | "min" | "source" | "max" | "sink" | Blank;
}
interface NodeAttributes {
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
interface EdgeAttributes {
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
declare const AGRAPH = 0;
declare const AGNODE = 1;
declare const AGEDGE = 2;
type Flag = boolean | number;
interface Agdesc {
	readonly directed: Flag;
	readonly strict?: Flag;
	readonly no_loop?: Flag;
}
type Name = Value | number;
type AttributeValue = Value | number | boolean | undefined;
interface EdgeKey {
	key?: Name | undefined;
}
interface Agnode {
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
interface Agedge {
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
type AnyGraphAttributes = GraphAttributes & SubgraphAttributes;
type SharedAttributes = Pick<NodeAttributes, "color" | "colorscheme" | "fontcolor" | "fontname" | "fontsize" | "penwidth">;
interface Agraph {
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
type InputCode = "ambiguous-number" | "attribute-macro" | "binary-file" | "cycle" | "graphviz" | "ignored-text" | "invalid-config" | "invalid-encoding" | "invalid-format" | "invalid-selection" | "invisible-character" | "keyword-as-name" | "limit-exceeded" | "lossy-conversion" | "merge-conflict" | "missing-value" | "rewritten-text" | "single-quotes" | "text-outside-graph" | "unclosed-brace" | "unclosed-bracket" | "unclosed-comment" | "unclosed-html" | "unclosed-string" | "unexpected-token" | "unknown-charset" | "unportable-output" | "unquoted-name" | "unwritable" | "wrong-direction" | "wrong-edge-operator";
type RuleCode = "ambiguous-number" | "broken-link" | "curly-quotes" | "duplicate-attribute" | "edge-to-subgraph" | "empty-cluster" | "escaped-line-break" | "foreign-arrow" | "fractional-weight" | "hidden-arrow" | "ignored-by-engine" | "ineffective-attribute" | "inherited-title" | "invalid-html-label" | "invalid-record-label" | "invalid-value" | "leftover" | "lost-record-edge" | "lost-backslash" | "merged-edge" | "misplaced-attribute" | "missed-default" | "missing-cluster" | "needs-newer-graphviz" | "node-in-two-clusters" | "quoted-html" | "rank-against-cluster" | "round-trip" | "similar-names" | "splines-conflict" | "split-name" | "template" | "unformatted" | "unknown-attribute" | "unknown-port" | "unquoted-value" | "unreadable-encoding" | "unusable-image" | "unused-default" | "unused-font";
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
export declare function components(graph: Agraph): Agnode[][];
export declare function stronglyConnected(graph: Agraph): Agnode[][];
export declare function findCycle(graph: Agraph): Agnode[] | null;
export declare function topologicalSort(graph: Agraph): Agnode[];
export type Direction = "downstream" | "upstream" | "either";
export interface Suggestion {
	collapse?: string;
	downstream?: string;
	around?: string;
	depth?: number;
	cycles?: boolean;
}
export interface Ranking<Item> {
	count: number;
	top: Item[];
}
export interface NodeSummary {
	name: string;
	label: string;
	cluster: string | null;
	incoming: number;
	outgoing: number;
}
export interface CommonValue {
	attribute: string;
	value: string;
	count: number;
}
export interface Overview {
	roots: Ranking<NodeSummary>;
	leaves: Ranking<NodeSummary>;
	isolated: Ranking<NodeSummary>;
	mostIncoming: NodeSummary[];
	mostOutgoing: NodeSummary[];
	cycles: Ranking<{
		size: number;
		example: NodeSummary[];
	}>;
	components: Ranking<{
		size: number;
		hub: NodeSummary;
	}>;
	largestClusters: {
		name: string | null;
		label: string;
		size: number;
	}[];
	nodeValues: CommonValue[];
	edgeValues: CommonValue[];
	suggestions: Suggestion[];
}
export declare function overview(graph: Agraph): Overview;
export interface ReachableOptions {
	direction?: Direction;
	depth?: number;
}
export declare function reachable(graph: Agraph, from: Agnode | string | Iterable<Agnode | string>, options?: ReachableOptions): Agnode[];
export type NodePatterns = Agnode | Agraph | string | readonly (Agnode | Agraph | string)[];
export type ClusterPatterns = Agraph | string | readonly (Agraph | string)[];
export interface Selection extends Pick<Limits, "maxEdges" | "maxObjects"> {
	group?: string | RegExp | readonly (string | RegExp)[];
	exclude?: NodePatterns;
	where?: string | readonly string[];
	whereEdge?: string | readonly string[];
	hide?: NodePatterns;
	downstream?: NodePatterns;
	upstream?: NodePatterns;
	around?: NodePatterns;
	depth?: number;
	shortest?: boolean;
	cluster?: ClusterPatterns;
	collapse?: ClusterPatterns;
	cycles?: boolean;
	reduce?: boolean;
	exitCode?: boolean;
	onWarning?: (warning: Diagnostic) => void;
}
export interface ListSelection extends Selection {
	list: true;
}
export declare function select(graph: Agraph, selection: ListSelection): string[];
export declare function select(graph: Agraph, selection: Selection): Agraph;
export declare function select(graph: Agraph, selection: Selection & {
	list: false;
}): Agraph;
export declare function select(graph: Agraph, selection: Selection & {
	list?: boolean;
}): Agraph | string[];

export {};
