// Graphviz copies links, and some values such as font names, into its SVG unchecked. Only shapes, text and the
// images that the page holds get through.
import createPurifier, { type Config, type UponSanitizeAttributeHookEvent } from 'dompurify';
import type { EmbeddedImage } from '../../draw/embedded-image.js';
import { words } from '../../vocabulary/words.js';

const ALLOWED: Config = {
  ALLOWED_TAGS: words(
    'svg g a title defs image path polygon polyline ellipse text tspan textPath linearGradient radialGradient stop',
  ),
  ALLOWED_ATTR: words(
    'id class width height viewBox transform d points x y dx dy cx cy r rx ry fx fy x1 y1 x2 y2 offset startOffset ' +
      'gradientUnits stop-color stop-opacity fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray ' +
      'font-family font-size font-style font-weight font-stretch text-anchor text-decoration baseline-shift ' +
      'preserveAspectRatio xml:space xlink:title xlink:href',
  ),
  // A tooltip or an id may look like a link of a strange kind. `judgeAttribute` sees to the real links.
  ADD_URI_SAFE_ATTR: ['xlink:title', 'font-family'],
  ALLOW_DATA_ATTR: false,
  ALLOW_ARIA_ATTR: false,
};

const WEB_LINK = /^(?:https?|mailto):/i;
/** A colour, or a gradient of this picture. CSS can spell `url(` with escapes, so what may pass is listed. */
const PAINT = /^(?:#?\w+|url\(#[^()\\]*\))$/;
const STOP_STYLE = /(stop-color|stop-opacity):([#\w.]+)/g;

/**
 * Null if there is no picture in the text.
 * @param keepsWebLinks For an exported file, whose links load nothing until a reader clicks them.
 * @param images By the paths that `imagePathsOf` gives. Any other image is left out.
 */
export function sanitised(
  svg: string,
  keepsWebLinks: boolean,
  images: Record<string, EmbeddedImage> = {},
): SVGSVGElement | null {
  const purifier = createPurifier(window);
  purifier.addHook('beforeSanitizeAttributes', keepStopColour);
  purifier.addHook('uponSanitizeAttribute', (element, attribute) => {
    if (element.nodeName === 'image' && attribute.attrName === 'xlink:href') embed(attribute, images);
    else judgeAttribute(element, attribute, keepsWebLinks);
  });
  // The page's policy would object to each `style` while the text is parsed, before it can be removed.
  const text = svg.replaceAll(/(<stop [^<>]*)style=/g, '$1data-style=');
  const fragment = purifier.sanitize(text, { ...ALLOWED, RETURN_DOM_FRAGMENT: true });
  for (const image of fragment?.querySelectorAll('image') ?? []) {
    if (!image.hasAttribute('xlink:href')) image.remove();
  }
  return fragment?.querySelector('svg') ?? null;
}

/** Graphviz gives the colours of a gradient as a style. */
function keepStopColour(element: Element): void {
  if (element.nodeName !== 'stop') return;
  const style = element.getAttribute('data-style') ?? '';
  for (const [, name = '', value = ''] of style.matchAll(STOP_STYLE)) element.setAttribute(name, value);
}

function judgeAttribute(element: Element, attribute: UponSanitizeAttributeHookEvent, keepsWebLinks: boolean): void {
  const { attrName: name, attrValue: value } = attribute;
  if (name === 'fill' || name === 'stroke') attribute.keepAttr = PAINT.test(value);
  if (name !== 'xlink:href') return;
  const isPathOfLabel = element.nodeName === 'textPath' && value.startsWith('#');
  const isWebLink = element.nodeName === 'a' && WEB_LINK.test(value);
  attribute.keepAttr = isPathOfLabel || (isWebLink && keepsWebLinks);
}

/** Graphviz writes an image's name without the folder of `imagepath` that it was found in. */
function embed(attribute: UponSanitizeAttributeHookEvent, images: Record<string, EmbeddedImage>): void {
  const name = attribute.attrValue;
  const paths = Object.keys(images);
  const path = paths.includes(name) ? name : paths.find((candidate) => candidate.endsWith(`/${name}`));
  attribute.keepAttr = path !== undefined;
  if (path !== undefined) attribute.attrValue = images[path]!.url;
}
