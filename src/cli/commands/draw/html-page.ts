// Writes a page that holds a graph, the script that explores it, and Graphviz.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { renderBuiltIn } from '../../../draw/built-in.js';
import type { Rendering } from '../../../draw/rendering.js';
import { isDrawnWhole, NO_LIMITS, type PageData } from '../../../explorer/page-data.js';
import { writeDot } from '../../../writer/write.js';
import { STDIN_PATH } from '../../input/inputs.js';
import type { LayoutFlags } from './definition.js';
import { imagesOf } from './image-files.js';
import { withLayoutProgress } from './long-layout.js';
import { graphvizScript, runInOtherThread } from './other-thread.js';
import type { Subject } from './subject.js';

/** The folder of the page's built files, from this one. The build fills it in. */
declare const AGDOT_PAGE: string;

/** A small graph is laid out here too, so that its faults are reported, and a browser without scripts has a picture. */
export async function renderPage(subject: Subject, { engine }: LayoutFlags): Promise<Rendering<string>> {
  const { graph, path } = subject;
  const title = path === STDIN_PATH ? (graph.name ?? 'graph') : basename(path);
  const images = imagesOf(subject);
  // The file's own text may have comments and other graphs, which nobody expects a picture to give away.
  const dot = subject.isSource ? writeDot(graph, NO_LIMITS) : subject.text;
  const data = { title, dot, engine, images };
  if (!isDrawnWhole(graph)) return { output: pageText(data, null), errors: [], warnings: [] };
  const rendering = await withLayoutProgress(subject, () =>
    renderBuiltIn(subject.text, { format: 'svg', engine, images }, runInOtherThread),
  );
  return { ...rendering, output: rendering.output === null ? null : pageText(data, rendering.output) };
}

/** The policy lets this script and this style sheet run, and nothing load but what the page itself holds. */
function pageText(data: PageData, svg: string | null): string {
  // Within a script, `<!--` changes how HTML looks for the end of it. It occurs only in strings and expressions.
  const script = builtFile('script.js').replaceAll('<!--', String.raw`\x3c!--`);
  const style = builtFile('style.css');
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)} 'wasm-unsafe-eval'`,
    `style-src ${hashOf(style)}`,
    'worker-src blob:',
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const picture = svg === null ? '' : `<img alt="The graph" src="data:image/svg+xml;base64,${base64(svg)}">`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="agdot">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${asText(data.title)}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>${picture}<p>To explore the graph, save this page and open it in a browser that runs its script.</p></noscript>
<script type="application/json" id="graph">${JSON.stringify(data).replaceAll('<', String.raw`\u003c`)}</script>
<script type="application/gzip" id="graphviz">${base64(gzipSync(readFileSync(graphvizScript())))}</script>
<script>${script}</script>
<template id="notices">
${asText(builtFile('notices.txt'))}</template>
</body>
</html>
`;
}

function builtFile(name: string): string {
  return readFileSync(new URL(`${AGDOT_PAGE}/${name}`, import.meta.url), 'utf8');
}

function hashOf(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

function base64(content: string | Buffer): string {
  return Buffer.from(content).toString('base64');
}

function asText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
