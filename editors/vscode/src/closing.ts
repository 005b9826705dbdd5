// Applies the `end` that the server adds after Enter. VS Code would move the cursor behind an edit on
// the cursor's own line, and so out of the new block.

import * as vscode from "vscode";

/** Gives the edits that are left for VS Code to apply. */
export async function keepingCursor(
  document: vscode.TextDocument,
  cursor: vscode.Position,
  edits: vscode.TextEdit[],
): Promise<vscode.TextEdit[]> {
  const editor = vscode.window.activeTextEditor;
  const edit = edits.find((it) => it.range.contains(cursor));
  if (!edit || editor?.document !== document) {
    return edits;
  }
  const replace = (builder: vscode.TextEditorEdit): void => {
    builder.replace(edit.range, edit.newText);
  };
  if (await editor.edit(replace, { undoStopBefore: false, undoStopAfter: false })) {
    editor.selection = new vscode.Selection(cursor, cursor);
  }
  return [];
}
