// Opens a tab that runs the panel's script and nothing else.
import * as vscode from 'vscode';

type Kind = 'panel' | 'import';

export function createWebview(
  root: vscode.Uri,
  kind: Kind,
  title: string,
  where: { readonly viewColumn: vscode.ViewColumn; readonly preserveFocus?: boolean },
): vscode.WebviewPanel {
  const view = vscode.window.createWebviewPanel(`matchwright.${kind}`, title, where, { retainContextWhenHidden: true });
  return filled(view, root, kind);
}

/** Also for a tab that VS Code has brought back, perhaps from another version's folder. */
export function filled(view: vscode.WebviewPanel, root: vscode.Uri, kind: Kind): vscode.WebviewPanel {
  const built = vscode.Uri.joinPath(root, 'dist');
  view.webview.options = { enableScripts: true, localResourceRoots: [built] };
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
