// Reads the values of graphs, nodes and edges.
import type { NamedValue } from '../../graph/attributes/index.js';
import { HtmlString, type Value } from '../../text/value.js';
import { type Handler, SKIP, type XmlElement } from './elements.js';

/** The rest of GraphML's own XML attributes, and the hints for parsers and for yEd. */
const STRUCTURAL = /^(?:directed|edgedefault|xmlns)$|^(?:parse|yfiles)\.|:/;

/** Gathers the text of an element. One with elements inside has no value. */
export function valueHandler(element: XmlElement, take: (value: Value) => void, child?: Handler['child']): Handler {
  let content = '';
  let hasChildren = false;
  return {
    text(text) {
      content += text;
    },
    child(inner) {
      hasChildren = true;
      return child?.(inner) ?? SKIP;
    },
    close() {
      if (hasChildren) return;
      const text = element.exactText() ?? content;
      take(element.extra('html') === 'true' ? new HtmlString(text) : text);
    },
  };
}

/** An edge's ports, and the XML attributes that GraphML does not have, such as TinkerPop's `label`. */
export function valuesInTag(element: XmlElement): NamedValue[] {
  const values: NamedValue[] = [];
  for (const name in element.attributes) {
    const { value } = element.attributes[name]!;
    if (name === 'id' || name === 'source' || name === 'target') continue;
    if (name === 'sourceport') values.push(['tailport', value]);
    else if (name === 'targetport') values.push(['headport', value]);
    else if (!STRUCTURAL.test(name)) values.push([name, value]);
  }
  return values;
}
