// Runs in VS Code's Markdown preview. A document can write this element itself, so nothing in it is trusted.
import { sanitised } from '../../../../src/page/picture/sanitise.js';
import type { FencePicture } from './draw-fence.js';

const STYLE = `
:host { display: block; margin-bottom: 1em; }
svg { display: block; max-width: 100%; height: auto; background: white; }
:host-context(.vscode-dark) .adapts { filter: invert(0.88) hue-rotate(180deg); }
`;

class FenceElement extends HTMLElement {
  static readonly observedAttributes = ['data-picture'];
  /** It keeps the ids and classes of one picture from those of the others, and of the page. */
  private readonly root = this.attachShadow({ mode: 'open' });

  attributeChangedCallback(): void {
    const { svg, images, adaptsToDark } = JSON.parse(this.dataset.picture!) as FencePicture;
    const embedded = Object.entries(images).filter(([, { url }]) => url.startsWith('data:image/'));
    const picture = sanitised(svg, false, Object.fromEntries(embedded));
    picture?.classList.toggle('adapts', adaptsToDark);
    const style = document.createElement('style');
    style.textContent = STYLE;
    this.root.replaceChildren(style, picture ?? document.createElement('slot'));
  }
}

customElements.define('agdot-fence', FenceElement);
