package org.recoveryworkbench.ui.internal.wizards;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.proposal.Proposal;
import org.recoveryworkbench.ui.internal.parts.Widgets;
import org.recoveryworkbench.ui.internal.parts.Work;

/** Takes a zip, and shows the device that is proposed for it. */
final class ImportPage extends FormPage {
  /** What the user has settled on. */
  record Choice(Path zip, String project, Proposal device, boolean runs) {}

  private final Supplier<Optional<String>> initial;
  private Optional<Fields> fields = Optional.empty();

  ImportPage(Supplier<Optional<String>> initial) {
    super("OTA Package", "Unpack a zip into a new project, with a device that fits it.");
    this.initial = initial;
  }

  Choice choice() {
    return fields.orElseThrow().choice();
  }

  @Override
  Form createForm(Composite grid) {
    Fields made = new Fields(grid);
    fields = Optional.of(made);
    return made;
  }

  private final class Fields implements Form {
    private final Text zip;
    private final Text name;
    private final Combo release;
    private final StyledText preview;
    private final Button run;
    private Optional<Proposal> proposal = Optional.empty();
    private String problem = "";
    private String suggestedName = "";

    Fields(Composite grid) {
      zip = fileRow(grid, "&Zip file:");
      name = textRow(grid, "&Project name:");
      release =
          choiceRow(grid, "Android &release:", Stream.of(Release.values()).map(Release::toString));
      release.deselectAll();
      wide(Widgets.heading(grid, "Proposed device"));
      preview = new StyledText(grid, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, true).hint(640, 220).applyTo(preview);
      wide(preview).setMargins(6, 4, 6, 4);
      preview.setText(
          "It is worked out from the package's metadata, checks, block devices and image sizes.");
      run =
          wide(
              Widgets.button(
                  grid, SWT.CHECK, "Run the &install when the project is ready", () -> {}));
      run.setSelection(true);
      zip.addModifyListener(event -> propose());
      release.addListener(
          SWT.Selection,
          event ->
              proposal.ifPresent(
                  known -> show(known.withRelease(Release.values()[release.getSelectionIndex()]))));
      initial.get().ifPresent(zip::setText);
    }

    @Override
    public String objection() {
      if (file(zip).isEmpty()) {
        return zip.getText().isBlank() ? "Choose a zip." : "There is no such file.";
      }
      return proposal.isEmpty() ? problem : Projects.objection(name.getText().strip());
    }

    Choice choice() {
      return new Choice(
          file(zip).orElseThrow(),
          name.getText().strip(),
          proposal.orElseThrow(),
          run.getSelection());
    }

    private void propose() {
      proposal = Optional.empty();
      problem = "Reading the package…";
      preview.setText("");
      check();
      file(zip)
          .ifPresent(
              file -> {
                if (name.getText().equals(suggestedName)) {
                  suggestedName = file.getFileName().toString().replaceFirst("(?i)\\.zip$", "");
                  name.setText(suggestedName);
                }
                setErrorMessage(null);
                Work.read(
                    "Reading " + file.getFileName(),
                    progress -> Proposal.of(file),
                    found -> ifStill(file, () -> show(found)),
                    cause -> ifStill(file, () -> problem = cause));
              });
    }

    /** The user may have typed on, or closed the wizard, while a zip was read. */
    private void ifStill(Path file, Runnable update) {
      if (!zip.isDisposed() && file(zip).equals(Optional.of(file))) {
        update.run();
        check();
      }
    }

    private void show(Proposal shown) {
      proposal = Optional.of(shown);
      release.select(shown.release().ordinal());
      String notes =
          shown.notes().stream()
              .map(note -> note + "\n")
              .collect(Collectors.joining("", "", shown.notes().isEmpty() ? "" : "\n"));
      String sizes =
          shown.sizes().entrySet().stream()
              .map(size -> "%s: %s\n".formatted(size.getKey(), Sizes.describe(size.getValue())))
              .collect(Collectors.joining());
      String properties =
          shown.properties().entrySet().stream()
              .map(Object::toString)
              .collect(Collectors.joining("\n"));
      preview.setText(notes + shown.fstab() + "\n" + sizes + properties);
      StyleRange table =
          new StyleRange(notes.length(), preview.getCharCount() - notes.length(), null, null);
      table.font = JFaceResources.getTextFont();
      preview.setStyleRange(table);
    }
  }
}
