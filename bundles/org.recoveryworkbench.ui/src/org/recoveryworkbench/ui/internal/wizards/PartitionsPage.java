package org.recoveryworkbench.ui.internal.wizards;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.device.DeviceRequest;
import org.recoveryworkbench.engine.internal.device.PartitionSpec;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.ui.internal.parts.Columns;
import org.recoveryworkbench.ui.internal.parts.Widgets;

/** Sizes, images, properties and a trusted key for a new device. All of them may be left out. */
final class PartitionsPage extends FormPage {
  /** What the user has entered, taken out of the widgets. */
  interface Additions {
    void addTo(DeviceRequest request) throws IOException;
  }

  /** A partition, with what the user typed for it. */
  private static final class Row {
    final Volume volume;
    String size = "";
    String image = "";

    Row(Volume volume) {
      this.volume = volume;
    }
  }

  private final Supplier<Optional<Basis.Draft>> draft;
  private Optional<Fields> fields = Optional.empty();

  PartitionsPage(Supplier<Optional<Basis.Draft>> draft) {
    super(
        "Partitions", "Select a partition to give it a size or an image. Others get a usual size.");
    this.draft = draft;
  }

  Additions additions() {
    return fields.orElseThrow().additions();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      draft.get().ifPresent(fields.orElseThrow()::show);
    }
  }

  @Override
  Form createForm(Composite grid) {
    Fields made = new Fields(grid);
    fields = Optional.of(made);
    return made;
  }

  private final class Fields implements Form {
    private final Columns<Row> table;
    private final Text size;
    private final Text image;
    private final Text properties;
    private final Text key;
    private List<Row> rows = List.of();
    private List<Volume> volumes = List.of();

    Fields(Composite grid) {
      table =
          Columns.table(grid, Row.class, SWT.SINGLE | SWT.BORDER)
              .text("Partition", 2, row -> row.volume.partitionName())
              .text("Mount point", 2, row -> row.volume.mountPoint())
              .text("Type", 1, row -> row.volume.type())
              .text("Size", 1, row -> row.size)
              .text("Image", 3, row -> row.image.replaceFirst(".*[/\\\\]", ""));
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .hint(SWT.DEFAULT, 170)
          .applyTo(table.control());
      wide(table.control());
      size = textRow(grid, "&Size:");
      size.setMessage("Of the selected partition, such as 64M or 2G");
      image = fileRow(grid, "&Image:");
      image.setMessage("Raw or sparse; it is copied");
      Widgets.label(grid, "P&roperties:");
      properties = new Text(grid, SWT.MULTI | SWT.BORDER | SWT.V_SCROLL);
      GridDataFactory.fillDefaults().span(2, 1).hint(100, 55).applyTo(properties);
      key = fileRow(grid, "Trusted &key:");
      key.setMessage("A certificate, otacerts.zip or /res/keys");
      properties.addModifyListener(event -> check());
      size.addModifyListener(event -> edit(row -> row.size = size.getText().strip()));
      image.addModifyListener(
          event ->
              edit(
                  row ->
                      row.image = file(image).map(Path::toString).orElse(image.getText().strip())));
      table
          .viewer()
          .addSelectionChangedListener(
              event ->
                  table
                      .selected()
                      .ifPresent(
                          row -> {
                            size.setText(row.size);
                            image.setText(row.image);
                          }));
    }

    @Override
    public String objection() {
      for (Row row : rows) {
        try {
          if (!row.size.isEmpty()) {
            Sizes.parse(row.size);
          }
        } catch (InputException e) {
          return row.volume.partitionName() + ": " + Failures.describe(e);
        }
        if (!row.image.isEmpty() && !new File(row.image).isFile()) {
          return row.volume.partitionName() + ": there is no such image.";
        }
      }
      if (properties
          .getText()
          .lines()
          .anyMatch(line -> !line.isBlank() && !line.matches("\\s*[^\\s=]+\\s*=.*"))) {
        return "Write each property as key=value, on a line of its own.";
      }
      return key.getText().isBlank() || file(key).isPresent() ? "" : "There is no such key file.";
    }

    /** Coming back to the page with the same volumes keeps what was entered. */
    void show(Basis.Draft shown) {
      if (shown.volumes().equals(volumes)) {
        return;
      }
      volumes = shown.volumes();
      Set<String> names = new HashSet<>();
      rows =
          volumes.stream()
              .filter(
                  volume ->
                      PartitionSpec.isValidName(volume.partitionName())
                          && names.add(volume.partitionName()))
              .map(Row::new)
              .toList();
      rows.forEach(
          row ->
              row.size =
                  shown.sizes().containsKey(row.volume.partitionName())
                      ? Sizes.exact(shown.sizes().getOrDefault(row.volume.partitionName(), 0L))
                      : "");
      table.setRows(rows);
      table.viewer().setSelection(new StructuredSelection(rows.stream().limit(1).toList()));
      properties.setText(
          shown.properties().entrySet().stream()
              .map(Object::toString)
              .collect(Collectors.joining("\n")));
    }

    Additions additions() {
      Map<String, String> entered = PackageMetadata.parse(properties.getText()).values();
      Optional<Path> trusted = file(key);
      return request -> {
        for (Row row : rows) {
          addTo(request, row);
        }
        entered.forEach(request::property);
        if (trusted.isPresent()) {
          request.trust(trusted.get());
        }
      };
    }

    private void addTo(DeviceRequest request, Row row) throws InputException {
      String name = row.volume.partitionName();
      if (!row.size.isEmpty()) {
        request.size(name, Sizes.parse(row.size));
      }
      if (!row.image.isEmpty()) {
        request.image(name, Path.of(row.image));
      } else if (!row.size.isEmpty() && FileSystems.canFormat(row.volume.type())) {
        request.format(name, row.volume.type());
      }
    }

    private void edit(Consumer<Row> change) {
      table
          .selected()
          .ifPresent(
              row -> {
                change.accept(row);
                table.viewer().update(row, null);
              });
      check();
    }
  }
}
