import { Uri, ViewColumn, type WebviewPanel, window } from 'vscode';

/** Opens the page beside the editor, which keeps the focus. */
export function openPanel(extensionUri: Uri): WebviewPanel {
  const panel = window.createWebviewPanel(
    'agdot.preview',
    'Preview',
    { viewColumn: ViewColumn.Beside, preserveFocus: true },
    { enableScripts: true, enableForms: false, retainContextWhenHidden: true, localResourceRoots: [extensionUri] },
  );
  const address = (name: string): string => panel.webview.asWebviewUri(Uri.joinPath(extensionUri, name)).toString();
  panel.webview.html = pageText(address('page.js'), address('style.css'));
  return panel;
}

/** The policy lets these two files load, and nothing else: no image, font, frame, connection or inline code. */
function pageText(script: string, style: string): string {
  const nonce = crypto.randomUUID();
  const allowed = `script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; ${allowed}">
    <link rel="stylesheet" nonce="${nonce}" href="${style}">
  </head>
  <body>
    <header>
      <select name="graph" aria-label="Graph" title="Graph" hidden></select>
      <select name="engine" aria-label="Layout engine" title="Layout engine">
        <option value="">Default engine</option>
      </select>
      <select name="extent" aria-label="How much to draw" title="How much to draw">
        <option value="automatic">Automatic</option>
        <option value="whole">Whole graph</option>
        <option value="neighbourhood">Neighbourhood</option>
      </select>
      <button name="changes" title="Draw the changes since the file was saved" aria-pressed="false">Changes</button>
      <span>
        <button name="out" aria-label="Zoom out" title="Zoom out (-)">&minus;</button>
        <button name="in" aria-label="Zoom in" title="Zoom in (+)">+</button>
        <button name="fit" title="Fit the picture to the window (0)">Fit</button>
        <button name="export" title="Save the picture as SVG">Export</button>
      </span>
    </header>
    <main tabindex="0" aria-label="The picture"><div></div></main>
    <footer hidden>
      <p role="status"></p>
      <button name="cancel" hidden>Cancel</button>
      <button name="redraw" hidden>Draw again</button>
    </footer>
    <script nonce="${nonce}" src="${script}"></script>
  </body>
</html>`;
}
