import type { EmbeddedImage } from '../../draw/embedded-image.js';
import { markIn, withoutMark } from '../../explorer/marks.js';
import { grouped } from '../../text/display.js';
import { sanitised } from './sanitise.js';

const OBJECTS = 'g.node, g.edge, g.cluster';
/** What a click on an edge may miss its line by, and what lights up around an object. */
const HALO = 'data-halo';
const SVG = 'http://www.w3.org/2000/svg';
const BADGE = { height: 13, digitWidth: 6.2, padding: 3 };

/** The style sheet lights these up. `current` is at the editor's cursor. */
type Flag = 'current' | 'selected' | 'traced' | 'hovered' | 'match';

/** The SVG on show, and its objects. */
export class Picture {
  private svg: string | null = null;
  private images: Record<string, EmbeddedImage> = {};
  private readonly objects = new Map<string, SVGGElement>();
  private readonly flagged = new Map<Flag, Element[]>();

  constructor(private readonly canvas: HTMLElement) {}

  show(svg: string | null, images: Record<string, EmbeddedImage>): void {
    if (svg === this.svg && JSON.stringify(images) === JSON.stringify(this.images)) return;
    this.svg = svg;
    this.images = images;
    this.objects.clear();
    const drawing = svg === null ? null : sanitised(svg, false, images);
    for (const object of drawing?.querySelectorAll<SVGGElement>(OBJECTS) ?? []) {
      addHalo(object);
      const mark = markOf(object);
      if (mark !== undefined) this.objects.set(mark, object);
    }
    this.canvas.replaceChildren(drawing ?? '');
  }

  objectMarked(mark: string): SVGGElement | undefined {
    return this.objects.get(mark);
  }

  nodes(): Element[] {
    return [...this.canvas.querySelectorAll('g.node')];
  }

  /** The mark of the object that an element is a part of. */
  markAt(element: Element): string | undefined {
    const object = element.closest(OBJECTS);
    return object ? markOf(object) : element.closest<SVGElement>('[data-badge]')?.dataset.badge;
  }

  /** Gives a flag to these objects, and to no others. Returns those that the picture has. */
  flag(flag: Flag, marks: Iterable<string>): Element[] {
    for (const object of this.flagged.get(flag) ?? []) object.removeAttribute(`data-${flag}`);
    const objects = [...marks].flatMap((mark) => this.objects.get(mark) ?? []);
    for (const object of objects) object.toggleAttribute(`data-${flag}`, true);
    this.flagged.set(flag, objects);
    return objects;
  }

  /** Writes each count on the corner of the node with its mark. */
  showBadges(counts: ReadonlyMap<string, number>): void {
    for (const badge of this.canvas.querySelectorAll('[data-badge]')) badge.remove();
    // All are measured before any is changed, so that the browser lays the picture out once.
    const badges = [...counts].flatMap(([mark, count]) => {
      const node = this.objects.get(mark);
      return node ? { node, badge: badgeOn(node.getBBox(), mark, `+${grouped(count)}`) } : [];
    });
    // They come last, so that no edge covers them.
    for (const { node, badge } of badges) node.parentElement!.append(badge);
  }

  /** The text of an SVG file, without what only the page needs. */
  exported(): string | null {
    const drawing = this.svg === null ? null : sanitised(this.svg, true, this.images);
    if (!drawing) return null;
    for (const object of drawing.querySelectorAll(OBJECTS))
      object.setAttribute('class', withoutMark(object.classList.value));
    return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(drawing)}\n`;
  }
}

function markOf(object: Element): string | undefined {
  return markIn(object.classList.value);
}

/** A wide copy of the object's outline goes behind it. An object without one, such as plain text, gets its text's. */
function addHalo(object: Element): void {
  const outlines = [...object.querySelectorAll('path, polygon, ellipse')];
  const shapes = outlines.length > 0 ? outlines : [...object.querySelectorAll('text')];
  for (const shape of shapes) {
    const halo = shape.cloneNode(true) as Element;
    halo.removeAttribute('id');
    halo.toggleAttribute(HALO, true);
    object.prepend(halo);
  }
}

function badgeOn(box: DOMRect, mark: string, text: string): SVGElement {
  const { height, digitWidth, padding } = BADGE;
  const width = text.length * digitWidth + 2 * padding;
  const x = box.x + box.width - height / 2;
  const y = box.y - height / 2;
  const label = svgElement('text', { x: x + width / 2, y: y + height / 2 });
  label.textContent = text;
  const badge = svgElement('g', { 'data-badge': mark });
  badge.append(svgElement('rect', { x, y, width, height, rx: height / 2 }), label);
  return badge;
}

function svgElement(tag: string, attributes: Record<string, string | number>): SVGElement {
  const made = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  return made;
}
