package org.recoveryworkbench.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.ui.tests.editors.EditorFixture.SCRIPT;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.hyperlink.HyperlinkManager;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.recoveryworkbench.editors.internal.Ids;
import org.recoveryworkbench.editors.internal.SourceFile;
import org.recoveryworkbench.ui.tests.EmptyErrorLog;
import org.recoveryworkbench.ui.tests.Ui;

@ExtendWith(EmptyErrorLog.class)
class EditingTest {
  private EditorFixture ide;

  @BeforeEach
  void createProject() throws Exception {
    ide = new EditorFixture();
  }

  @AfterEach
  void deleteProject() throws Exception {
    ide.close();
  }

  @Test
  void everyUsualNameOpensInTheEditor() throws Exception {
    for (String name :
        "updater-script a.edify recovery.fstab twrp.fstab twrp.flags fstab.qcom".split(" ")) {
      assertEquals(Ids.EDITOR, IDE.getDefaultEditor(ide.write(name, "")).getId(), name);
      assertTrue(SourceFile.kindOf(name).isPresent(), name);
    }
  }

  @Test
  void oneQuoteRecoloursTheLinesAfterIt() throws Exception {
    ide.open("a.edify", "a;\nif b then c endif; # \"\n");
    StyledText widget = ide.viewer().getTextWidget();

    assertEquals(colour("keyword"), widget.getStyleRangeAtOffset(3).foreground);

    ide.viewer().getDocument().replace(0, 0, "\"");

    assertEquals(colour("string"), widget.getStyleRangeAtOffset(4).foreground);

    ide.viewer().getDocument().replace(0, 1, "");

    assertEquals(colour("keyword"), widget.getStyleRangeAtOffset(3).foreground);
    assertEquals(colour("comment"), widget.getStyleRangeAtOffset(22).foreground);
  }

  @Test
  void completionSelectsTheFirstPlaceholder() throws Exception {
    ide.open("a.edify", "show_prog^");
    ide.choose(ISourceViewer.CONTENTASSIST_PROPOSALS, "show_progress");

    assertTrue(ide.text().matches("show_progress\\(.+, .+\\);?"), ide.text());
    assertEquals("show_progress(".length(), ide.viewer().getSelectedRange().x);
    assertTrue(LinkedModeModel.hasInstalledModel(ide.viewer().getDocument()));
  }

  @Test
  void aHoverShowsTheUsersTextAsItIs() throws Exception {
    ide.open("twrp.flags", "/boot emmc /dev/bl^ock/<b>&\n");
    assertEquals(
        List.of("/dev/block/<b>&", "The device of /boot, of type emmc."),
        ide.hover().stream().map(StyledText::getText).toList());
  }

  @Test
  void aPathReplacesItsPlaceholderOneFolderAtATime() throws Exception {
    ide.write("update/tools/a.sh", "");
    ide.open(SCRIPT, "package_extract_f^");

    ide.choose(ISourceViewer.CONTENTASSIST_PROPOSALS, "package_extract_file");
    ide.choose(ISourceViewer.CONTENTASSIST_PROPOSALS, "tools/");
    ide.choose("tools/a.sh");

    assertEquals("package_extract_file(\"tools/a.sh\", \"destination\")", ide.text());
  }

  @Test
  void placeholdersOfOneNameChangeTogether() throws Exception {
    ide.open("twrp.flags", "ra^");

    ide.choose(ISourceViewer.CONTENTASSIST_PROPOSALS, "raw");
    ide.viewer().getTextWidget().insert("misc");

    assertEquals("/misc emmc /dev/block/by-name/misc", ide.text());
  }

  @Test
  void aBranchIsIndented() throws Exception {
    ide.open("a.edify", "  if a then^");

    ide.viewer().getTextWidget().insert("\n");

    assertEquals("  if a then\n    ", ide.text());
  }

  @Test
  void bracketsAndStringsCloseAndAreTypedOver() throws Exception {
    ide.open("a.edify", "^");

    type("a(b(\"x (");
    assertEquals("a(b(\"x (\"))", ide.text());

    type("\")); # (");
    assertEquals("a(b(\"x (\")); # (", ide.text());
  }

  @Test
  void theOutlineFollowsTheTextAndMovesTheCaret() throws Exception {
    ide.open("twrp.flags", "/boot emmc /dev/a\n");
    ContentOutline view =
        (ContentOutline)
            Ui.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
    ide.viewer().getDocument().replace(18, 0, "/data ext4 /dev/b\n");
    Ui.waitUntil(
        "the outline has a tree", () -> view.getCurrentPage().getControl() instanceof Tree);
    Tree tree = (Tree) view.getCurrentPage().getControl();
    Ui.waitUntil("the outline has both rows", () -> tree.getItemCount() == 2);
    tree.setSelection(tree.getItem(1));
    tree.notifyListeners(SWT.Selection, new Event());

    assertEquals("/data  ext4 on b", tree.getItem(1).getText());
    assertEquals(18, ide.viewer().getSelectedRange().x);
  }

  @Test
  void aBlockFolds() throws Exception {
    ide.open("a.edify", "if a then\n  b;\nendif;\nc;\n");
    Ui.waitUntil(
        "it can fold",
        () -> ide.viewer().getProjectionAnnotationModel().getAnnotationIterator().hasNext());
    ide.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);

    assertEquals("if a then\nc;\n", ide.viewer().getTextWidget().getText());
  }

  @Test
  void bracketsInStringsDoNotMatch() throws Exception {
    ide.open("a.edify", "ui_print(^\":)\");\n");
    ide.run("org.eclipse.ui.genericeditor.gotoMatchingBracket");

    assertEquals(13, ide.viewer().getSelectedRange().x);
  }

  @Test
  void commentsToggleAndFormattingIsUndoneInOneStep() throws Exception {
    String rows = "/boot emmc /dev/a\n/system ext4 /dev/b\n";
    ide.open("twrp.flags", rows);
    ide.editor().selectAndReveal(0, rows.length());
    ide.run(Ids.PLUGIN + ".toggleComment");

    assertEquals("# /boot emmc /dev/a\n# /system ext4 /dev/b\n", ide.text());

    ide.run(Ids.PLUGIN + ".toggleComment");
    ide.run(Ids.PLUGIN + ".format");

    assertEquals("/boot    emmc  /dev/a\n/system  ext4  /dev/b\n", ide.text());

    ide.viewer().doOperation(ITextOperationTarget.UNDO);

    assertEquals(rows, ide.text());
  }

  @Test
  void aPathLeadsToItsEntry() throws Exception {
    ide.write("update/notes.txt", "the entry");
    ide.open(SCRIPT, "package_extract_file(\"no^tes.txt\", \"/tmp/a\");\n");
    ide.viewer().doOperation(HyperlinkManager.OPEN_HYPERLINK);

    assertEquals("the entry", ide.text());
  }

  private static Color colour(String style) {
    return JFaceResources.getColorRegistry().get(Ids.PLUGIN + ".colour." + style);
  }

  private void type(String keys) {
    for (char key : keys.toCharArray()) {
      Event event = new Event();
      event.character = key;
      ide.viewer().getTextWidget().notifyListeners(SWT.KeyDown, event);
    }
  }
}
