// The links and the images of a graph, in its attributes and in the tags of its HTML labels.
import type { Setting } from '../../../../source/origins/index.js';
import { appliesIn, ATTRIBUTES } from '../../../../vocabulary/attributes.js';
import { placesOfKind } from '../../../places.js';
import { isLabel } from '../../../values.js';

/** A part of a setting's value. */
export interface Address {
  text: string;
  from: number;
  isInTag: boolean;
}

export interface AddressKind {
  attributes: ReadonlySet<string>;
  /** Finds the value in a tag, as its last group. */
  inTag: RegExp;
}

const inTag = (elements: string, attribute: string): RegExp =>
  new RegExp(String.raw`<(?:${elements})\b[^<>]*?\s${attribute}\s*=\s*(["'])(.*?)\1`, 'gi');

export const LINKS: AddressKind = {
  attributes: new Set([...ATTRIBUTES.keys()].filter((name) => /(?:URL|href)$/.test(name))),
  inTag: inTag('table|td', 'href'),
};

export const IMAGES: AddressKind = { attributes: new Set(['image', 'shapefile']), inTag: inTag('img', 'src') };

const NONE: readonly Address[] = [];

export function addressesIn(setting: Setting, { attributes, inTag }: AddressKind): readonly Address[] {
  const { name, kind } = setting;
  if (attributes.has(name)) {
    const isRead = setting.text !== '' && appliesIn(ATTRIBUTES.get(name)!, placesOfKind(kind));
    return isRead ? [{ text: setting.text, from: 0, isInTag: false }] : NONE;
  }
  if (!setting.isHtml || !isLabel(setting)) return NONE;
  return [...setting.text.matchAll(inTag)].map(({ 0: match, 2: text = '', index }) => ({
    text,
    from: index + match.length - 1 - text.length,
    isInTag: true,
  }));
}
