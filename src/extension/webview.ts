// Opens a tab that runs the panel's script and nothing else.
import * as vscode from 'vscode';

export function createWebview(
  root: vscode.Uri,
  kind: 'panel' | 'import',
  title: string,
  where: { readonly viewColumn: vscode.ViewColumn; readonly preserveFocus?: boolean },
): vscode.WebviewPanel {
  const built = vscode.Uri.joinPath(root, 'dist');
  const view = vscode.window.createWebviewPanel(`matchwright.${kind}`, title, where, {
    enableScripts: true,
    retainContextWhenHidden: true,
    localResourceRoots: [built],
  });
  const { webview } = view;
  const address = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(built, name)).toString();
  view.iconPath = vscode.Uri.joinPath(root, 'media', 'file-icon.svg');
  webview.html = `<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; script-src ${webview.cspSource}; style-src ${webview.cspSource}">
        <link rel="stylesheet" href="${address('panel.css')}">
      </head>
      <body><div id="app" data-view="${kind}"></div><script src="${address('panel.js')}"></script></body>
    </html>`;
  return view;
}
