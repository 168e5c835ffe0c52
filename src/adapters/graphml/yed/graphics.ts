// yEd keeps what is drawn in elements of its own, inside `data`. This gathers what they say of one node or edge.
import type { Notices } from '../../foreign/notices.js';
import { type Handler, SKIP, type XmlElement } from '../elements.js';

export interface Label {
  text: string;
  /** It has the font and the place. */
  element: XmlElement;
}

export interface Line {
  type: string | undefined;
  colour: string | undefined;
  width: string | undefined;
}

export interface Graphics {
  /** The element that says what kind of node it is, such as `y:ShapeNode`. */
  realizer?: XmlElement;
  /** A shape's `type`, or a generic node's `configuration`. */
  shape?: string | undefined;
  fill?: string | undefined;
  line?: Line;
  geometry?: XmlElement;
  /** yEd's names of the arrows. */
  source?: string | undefined;
  target?: string | undefined;
  labels: Label[];
  uml?: { stereotype: string; attributes: string; methods: string };
}

const REALIZER = /^y:\w+(?:Node|NodeStyle)$/;
/** The same in yEd Live, which has the names of yFiles. */
const LIVE_ARROW = /^y:\w+EdgeStyle\.(source|target)Arrow$/;
const NOT_READ = new Map([
  ['y:SVGNode', "yEd's images"],
  ['y:ImageNode', "yEd's images"],
  ['y:ImageNodeStyle', "yEd's images"],
  ['y:CroppingImageNodeStyle', "yEd's images"],
  ['y:Table', "the rows and columns of yEd's tables"],
  ['y:Json', "yEd's user tags"],
]);

/** Adds what `top` and the elements inside it say to `graphics`. */
export function graphicsHandler(top: XmlElement, graphics: Graphics, notices: Notices): Handler {
  const handler: Handler = { child: visit };

  function visit(element: XmlElement): Handler {
    const { name } = element;
    const unread = NOT_READ.get(name);
    if (unread !== undefined) notices.leaveOut(unread, element);
    if (REALIZER.test(name) && name !== 'y:ProxyAutoBoundsNode') {
      // A group is described twice, open and then closed.
      if (graphics.realizer?.name.endsWith('GroupNode')) return SKIP;
      graphics.realizer ??= element;
    }
    return textHandler(element, graphics) ?? liveArrowHandler(element, graphics) ?? readAttributes(element);
  }

  function readAttributes(element: XmlElement): Handler {
    readLook(element, graphics);
    return handler;
  }

  return visit(top);
}

function readLook(element: XmlElement, graphics: Graphics): void {
  switch (element.name) {
    case 'y:GenericNode':
      graphics.shape = element.get('configuration');
      break;
    case 'y:Shape':
      graphics.shape = element.get('type');
      break;
    case 'y:ShapeNodeStyle':
      graphics.shape = element.get('shape')?.toLowerCase().replaceAll('_', '') ?? 'rectangle';
      break;
    case 'y:Fill':
      if (element.get('transparent') !== 'true') graphics.fill = element.get('color') ?? graphics.fill;
      break;
    case 'y:BorderStyle':
    case 'y:LineStyle': {
      const colour = element.get('hasColor') === 'false' ? 'transparent' : element.get('color');
      graphics.line = { type: element.get('type'), colour, width: element.get('width') };
      break;
    }
    case 'y:Geometry':
    case 'y:RectD':
      graphics.geometry ??= element;
      break;
    case 'y:Arrows':
      graphics.source = element.get('source') ?? 'none';
      graphics.target = element.get('target') ?? 'none';
      break;
    case 'y:UML':
      graphics.uml = { stereotype: element.get('stereotype') ?? '', attributes: '', methods: '' };
      break;
    case 'y:Label':
      if (element.get('Text')) graphics.labels.push({ text: element.require('Text'), element });
  }
}

/** Null unless the element holds a label. */
function textHandler(element: XmlElement, { labels, uml }: Graphics): Handler | null {
  if (['y:NodeLabel', 'y:EdgeLabel', 'y:Label.Text'].includes(element.name)) {
    return ownText((text) => labels.push({ text, element }));
  }
  if (uml && element.name === 'y:AttributeLabel') return ownText((attributes) => Object.assign(uml, { attributes }));
  if (uml && element.name === 'y:MethodLabel') return ownText((methods) => Object.assign(uml, { methods }));
  return null;
}

/** Takes an element's text, without that of the elements that place it. */
function ownText(take: (text: string) => void): Handler {
  let content = '';
  return {
    text(text) {
      content += text;
    },
    close() {
      if (content.trim() !== '') take(content.trim());
    },
  };
}

function liveArrowHandler(element: XmlElement, graphics: Graphics): Handler | null {
  const end = LIVE_ARROW.exec(element.name)?.[1] as 'source' | 'target' | undefined;
  if (end === undefined) return null;
  return {
    child(arrow) {
      graphics[end] = arrow.get('type')?.toLowerCase() ?? 'standard';
      return SKIP;
    },
  };
}
