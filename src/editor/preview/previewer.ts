// Answers the requests of a preview with pictures.
import { renderBuiltIn, type Runner } from '../../draw/built-in.js';
import { problemIn } from '../../draw/rendering.js';
import { hostInEditor } from '../../embedded/hosts.js';
import { isPlainDot } from '../../embedded/whole-graph.js';
import { blockInput } from './block-input.js';
import { type LayoutInput, LayoutInputBuilder, type PreviewRequest } from './layout-input.js';

interface Drawing {
  /** As Graphviz wrote it, and so not to be trusted. */
  svg: string;
  warnings: string[];
}

export type Picture = Omit<LayoutInput, 'dot'> & Drawing;

export type Outcome = { picture: Picture } | { problem: string };

export class Previewer {
  private readonly builder = new LayoutInputBuilder();
  /** Most moves of the cursor, and edits of comments and blanks, leave the DOT as it was. */
  private last: { key: string; drawing: Drawing } | null = null;

  constructor(private readonly run: Runner) {}

  async outcomeOf(request: PreviewRequest): Promise<Outcome> {
    try {
      const { dot, ...input } = await this.inputOf(request);
      const key = JSON.stringify(request.images ?? {}) + dot;
      if (this.last?.key !== key) this.last = { key, drawing: await this.draw(dot, request) };
      return { picture: { ...input, ...this.last.drawing } };
    } catch (error) {
      return { problem: error instanceof Error ? error.message : String(error) };
    }
  }

  private async inputOf(request: PreviewRequest): Promise<LayoutInput> {
    const { document, text } = request;
    const host = document && hostInEditor(document.path, document.languageId);
    return host && !isPlainDot(text, {}) ? blockInput(request, host, this.builder) : this.builder.build(request);
  }

  private async draw(dot: string, { images }: PreviewRequest): Promise<Drawing> {
    const rendering = await renderBuiltIn(dot, { format: 'svg', images }, this.run);
    if (rendering.output === null) throw new Error(problemIn(rendering));
    return { svg: rendering.output, warnings: [...new Set([...rendering.errors, ...rendering.warnings])] };
  }
}
