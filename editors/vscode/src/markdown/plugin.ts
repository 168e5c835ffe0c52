// Turns the `dot` fences of VS Code's Markdown preview into elements, which `fence-element.ts` fills.
import type { Uri } from 'vscode';
import { isDotFence } from '../../../../src/embedded/fence-info.js';
import type { Drawing } from './draw-fence.js';
import type { FencePictures } from './fence-pictures.js';

interface Token {
  type: string;
  markup: string;
  info: string;
  content: string;
}

interface Renderer {
  rules: { fence: Rule };
  renderAttrs(token: Token): string;
}

type Rule = (tokens: Token[], index: number, options: unknown, env: Environment, renderer: Renderer) => string;

/** A new one is made for each rendering. It names no document where another extension renders a string. */
interface Environment {
  currentDocument?: Uri;
}

/** What is used of markdown-it. */
export interface MarkdownIt {
  renderer: Renderer;
  utils: { escapeHtml: (text: string) => string };
}

export function drawFences(markdown: MarkdownIt, pictures: FencePictures): MarkdownIt {
  const { rules } = markdown.renderer;
  const { escapeHtml } = markdown.utils;
  const asCode = rules.fence;
  const renderings = new WeakMap<Environment, Map<Token, Drawing | null>>();

  function drawingsOf(tokens: Token[], env: Environment): Map<Token, Drawing | null> {
    const fences = tokens.filter(({ type, info }) => type === 'fence' && isDotFence(info.trim()));
    const texts = fences.map(({ markup, info, content }) => `${markup}${info}\n${content}${markup}\n`);
    const drawings = env.currentDocument ? pictures.of(env.currentDocument, texts) : [];
    return new Map(fences.map((fence, i) => [fence, drawings[i] ?? null]));
  }

  rules.fence = (tokens, index, options, env, renderer) => {
    if (!renderings.has(env)) renderings.set(env, drawingsOf(tokens, env));
    const token = tokens[index]!;
    const drawing = renderings.get(env)!.get(token);
    if (!drawing) return asCode(tokens, index, options, env, renderer);
    const note = drawing.note && `<p><small>agdot: ${escapeHtml(drawing.note)}</small></p>\n`;
    if (!drawing.picture) return asCode(tokens, index, options, env, renderer) + note;
    // The token's attributes tie the scrolling to the text. The code shows wherever the element's script does not run.
    const attributes = `${renderer.renderAttrs(token)} data-picture="${escapeHtml(JSON.stringify(drawing.picture))}"`;
    return `<agdot-fence${attributes}><pre><code>${escapeHtml(token.content)}</code></pre></agdot-fence>\n${note}`;
  };
  return markdown;
}
