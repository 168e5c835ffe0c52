// CommonMark, with the blocks of its dialects that decide whether a fence counts.
import { type Line, type MarkdownConfig, parser as commonMark } from '@lezer/markdown';

/** MkDocs' `!!! note` and `=== "tab"`, a footnote, or the definition of a term. */
const CONTAINER_OPENER = /^(?:!!! |\?\?\?\+? |===[+!]? "|\[\^[^\]]+\]:|: +\S)/;
const CONTAINER_INDENT = 4;

/** The comments of MDX, Liquid and HTML, each as what opens it and what closes it. */
const COMMENTS: [opener: RegExp, closer: RegExp][] = [
  [/^\{\s*\/\*/, /\*\//],
  [/^\{%-?\s*comment\b/, /\bendcomment\s*-?%\}/],
  [/^<!--/, /-->/],
];

const INLINE_SYNTAX = ['Escape', 'Entity', 'InlineCode', 'HTMLTag', 'Emphasis', 'HardBreak', 'Link', 'Image'];

function restOf({ text, pos }: Line): string {
  return text.slice(pos);
}

/** CommonMark would take their indented content for plain code. */
const INDENTED_CONTAINERS: MarkdownConfig = {
  defineNodes: [
    {
      name: 'IndentedContainer',
      block: true,
      composite(_context, line) {
        const isBlank = line.pos === line.text.length;
        if (!isBlank && line.indent < line.baseIndent + CONTAINER_INDENT) return false;
        line.moveBaseColumn(line.baseIndent + CONTAINER_INDENT);
        return true;
      },
    },
  ],
  parseBlock: [
    {
      name: 'IndentedContainer',
      parse(context, line) {
        if (!CONTAINER_OPENER.test(restOf(line))) return false;
        context.startComposite('IndentedContainer', line.pos);
        line.moveBase(line.text.length);
        return null;
      },
      endLeaf: (_context, line) => CONTAINER_OPENER.test(restOf(line)),
    },
  ],
};

const COMMENT_BLOCKS: MarkdownConfig = {
  parseBlock: [
    {
      name: 'DialectComment',
      parse(context, line) {
        const [, closer] = COMMENTS.find(([opener]) => opener.test(restOf(line))) ?? [];
        if (!closer) return false;
        const start = context.lineStart + line.pos;
        let isOpen = true;
        while (isOpen) {
          const isLastLine = closer.test(line.text);
          const hasNextLine = context.nextLine();
          isOpen = hasNextLine && !isLastLine;
        }
        context.addElement(context.elt('CommentBlock', start, context.prevLineEnd()));
        return true;
      },
      endLeaf: (_context, line) => COMMENTS.some(([opener]) => opener.test(restOf(line))),
    },
  ],
};

/** A line that starts with a tag is no paragraph, so an indented fence may follow it. */
const JSX_LINES: MarkdownConfig = {
  parseBlock: [
    {
      name: 'JsxLine',
      parse(context, line) {
        if (!restOf(line).startsWith('<')) return false;
        context.nextLine();
        return true;
      },
    },
  ],
};

/** The parser closes a fence only near the margin, so the indentation of a deeper one is made its container. */
const INDENTED_FENCES: MarkdownConfig = {
  parseBlock: [
    {
      name: 'IndentedFence',
      before: 'FencedCode',
      parse(context, line) {
        const column = line.baseIndent + CONTAINER_INDENT;
        if (line.indent < column || !/^(?:```|~~~)/.test(restOf(line))) return false;
        context.startComposite('IndentedContainer', line.basePos);
        line.moveBaseColumn(column);
        return null;
      },
    },
  ],
};

export const markdownParser = commonMark.configure([INDENTED_CONTAINERS, COMMENT_BLOCKS, { remove: INLINE_SYNTAX }]);

/** MDX has no indented code, and Markdown goes on between its tags. */
export const mdxParser = commonMark.configure([
  COMMENT_BLOCKS,
  INDENTED_CONTAINERS,
  INDENTED_FENCES,
  JSX_LINES,
  { remove: [...INLINE_SYNTAX, 'IndentedCode', 'HTMLBlock'] },
]);
