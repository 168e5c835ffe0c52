// Starts VS Code in the test's page.
/* global document, location, self */
const { origin, port } = location;
const packages = Object.entries(self.webPackagePaths).map(([name, main]) => [
  name,
  `${origin}/node_modules/${name}/${main}`,
]);
require.config({ baseUrl: `${origin}/out`, paths: Object.fromEntries(packages) });

require(['vs/workbench/workbench.web.main'], (workbench) => {
  const { URI } = workbench;
  // Over plain HTTP, the extension host's policy lets it start workers from its own origin alone.
  const extensionHost = `http://extensions.code.localhost:${port}`;
  workbench.create(document.body, {
    workspaceProvider: { workspace: { folderUri: URI.parse('tmp:/project') }, trusted: true, open: async () => false },
    // A home folder may have an apostrophe in its name.
    additionalBuiltinExtensions: ["o'agdot", 'driver'].map((name) => URI.parse(`${extensionHost}/${name}`)),
    webviewEndpoint: `http://{{uuid}}.code.localhost:${port}/out/vs/workbench/contrib/webview/browser/pre`,
    productConfiguration: { webEndpointUrlTemplate: extensionHost, commit: 'test', quality: 'stable' },
    configurationDefaults: {
      'breadcrumbs.enabled': false,
      'editor.minimap.enabled': false,
      'editor.fontFamily': 'DejaVu Sans Mono, monospace',
      'editor.hover.above': false,
      'editor.fontSize': 13,
      'files.autoSave': 'off',
      'workbench.activityBar.location': 'hidden',
      'workbench.colorTheme': 'Default Light Modern',
      'workbench.startupEditor': 'none',
    },
  });
  self.workbench = workbench;
});
