// Runs in VS Code's Markdown preview. A document can write this element itself, so nothing in it is trusted.
import { sanitised } from '../../../../src/page/picture/sanitise.js';

/** On white in any theme, as the graph's author saw it. */
const STYLE = `
:host { display: block; margin-bottom: 1em; }
svg { display: block; max-width: 100%; height: auto; background: white; }
`;

class FenceElement extends HTMLElement {
  static readonly observedAttributes = ['data-svg'];
  /** It keeps the ids and classes of one picture from those of the others, and of the page. */
  private readonly root = this.attachShadow({ mode: 'open' });

  attributeChangedCallback(): void {
    const style = document.createElement('style');
    style.textContent = STYLE;
    const picture = sanitised(this.dataset.svg ?? '', false);
    this.root.replaceChildren(style, picture ?? document.createElement('slot'));
  }
}

customElements.define('agdot-fence', FenceElement);
