import { markIn, withoutMark } from '../../explorer/marks.js';
import { sanitised } from './sanitise.js';

const OBJECTS = 'g.node, g.edge, g.cluster';
/** What a click on an edge may miss its line by, and what lights up around an object. */
const HALO = 'data-halo';
const CURRENT = 'data-current';

/** The SVG on show, and its objects. */
export class Picture {
  private svg: string | null = null;

  constructor(private readonly canvas: HTMLElement) {}

  show(svg: string | null): void {
    if (svg === this.svg) return;
    this.svg = svg;
    const drawing = svg === null ? null : sanitised(svg, false);
    for (const object of drawing?.querySelectorAll(OBJECTS) ?? []) addHalo(object);
    this.canvas.replaceChildren(drawing ?? '');
  }

  /** Returns the first of the objects, if there is one. */
  highlight(marks: string[]): Element | undefined {
    const wanted = new Set<string | undefined>(marks);
    const objects = [...this.canvas.querySelectorAll(OBJECTS)];
    for (const object of objects) object.toggleAttribute(CURRENT, wanted.has(markOf(object)));
    return objects.find((object) => object.hasAttribute(CURRENT));
  }

  /** The mark of the object that an element is a part of. */
  markAt(element: Element): string | undefined {
    const object = element.closest(OBJECTS);
    return object ? markOf(object) : undefined;
  }

  /** The text of an SVG file, without what only the preview needs. */
  exported(): string | null {
    const drawing = this.svg === null ? null : sanitised(this.svg, true);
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
