package org.recoveryworkbench.launch.ui.internal.tabs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.launch.internal.config.Attribute;
import org.recoveryworkbench.launch.internal.config.NumberAttribute;

/** Lays out labelled controls in groups, and binds each to an attribute. */
final class Form {
  /** Says whether a control has any effect in a configuration. */
  interface Relevance {
    boolean holdsFor(ILaunchConfiguration configuration) throws CoreException;
  }

  /** The controls of one attribute. */
  static final class Field<T> {
    private final Attribute<T> attribute;
    private final Consumer<T> show;
    private final Supplier<T> read;
    private final List<Control> controls;
    private Relevance relevance = configuration -> true;

    private Field(
        Attribute<T> attribute, Consumer<T> show, Supplier<T> read, List<Control> controls) {
      this.attribute = attribute;
      this.show = show;
      this.read = read;
      this.controls = controls;
    }

    void onlyIf(Relevance condition) {
      relevance = condition;
    }

    void load(ILaunchConfiguration configuration) {
      try {
        show.accept(attribute.get(configuration));
      } catch (CoreException unknownValue) {
        show.accept(attribute.fallback());
      }
    }

    void save(ILaunchConfigurationWorkingCopy configuration) {
      attribute.set(configuration, read.get());
    }

    void enableFor(ILaunchConfiguration configuration) throws CoreException {
      boolean relevant = relevance.holdsFor(configuration);
      controls.forEach(control -> control.setEnabled(relevant));
    }
  }

  private static final int COLUMNS = 2;
  private static final int LIST_LINES = 5;
  private static final int SHORT_FIELD_PIXELS = 170;

  private final Composite page;
  private final Runnable changed;
  private final List<Field<?>> fields = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private Composite section;

  Form(Composite page, Runnable changed) {
    this.page = page;
    this.changed = changed;
    section = page;
    GridLayoutFactory.swtDefaults().applyTo(page);
  }

  List<Field<?>> fields() {
    return fields;
  }

  /** Lines up the controls of all groups. */
  void align() {
    int widest =
        labels.stream()
            .mapToInt(label -> label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x)
            .max()
            .orElse(0);
    labels.forEach(GridDataFactory.swtDefaults().hint(widest, SWT.DEFAULT)::applyTo);
  }

  /** Starts the group that the next controls go into. */
  void group(String title) {
    Group group = new Group(page, SWT.NONE);
    group.setText(title);
    GridLayoutFactory.swtDefaults().numColumns(COLUMNS).applyTo(group);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
    section = group;
  }

  Label remark(String text) {
    Label label = new Label(section, SWT.WRAP);
    label.setText(text);
    wholeRow().hint(SHORT_FIELD_PIXELS, SWT.DEFAULT).applyTo(label);
    return label;
  }

  Field<Boolean> checkBox(String label, Attribute<Boolean> attribute) {
    Button box = new Button(section, SWT.CHECK);
    box.setText(label);
    wholeRow().applyTo(box);
    box.addListener(SWT.Selection, event -> changed.run());
    return bind(attribute, box::setSelection, box::getSelection, box);
  }

  /** Adds a short text field, which shows {@code whenEmpty} in grey. */
  Field<String> text(String label, Attribute<String> attribute, String whenEmpty) {
    Label name = label(label);
    Text text = newText(section, SWT.SINGLE);
    text.setMessage(whenEmpty);
    shortField().applyTo(text);
    return bind(attribute, text::setText, text::getText, name, text);
  }

  Field<String> number(String label, NumberAttribute attribute, String whenEmpty) {
    return text(label, attribute.text(), whenEmpty);
  }

  Field<List<String>> lines(Attribute<List<String>> attribute) {
    Text text = newText(section, SWT.MULTI | SWT.V_SCROLL);
    wholeRow().hint(SHORT_FIELD_PIXELS, 2 * text.getLineHeight()).applyTo(text);
    text.addTraverseListener(event -> event.doit |= event.keyCode == SWT.TAB);
    return bind(
        attribute,
        lines -> text.setText(String.join("\n", lines)),
        () -> text.getText().lines().filter(line -> !line.isBlank()).toList(),
        text);
  }

  <T> Field<T> choice(
      String label, Attribute<T> attribute, List<T> values, Function<T, String> names) {
    Label name = label(label);
    Combo combo = new Combo(section, SWT.READ_ONLY);
    values.forEach(value -> combo.add(names.apply(value)));
    combo.addListener(SWT.Selection, event -> changed.run());
    return bind(
        attribute,
        value -> combo.select(Math.max(0, values.indexOf(value))),
        () -> values.get(Math.max(0, combo.getSelectionIndex())),
        name,
        combo);
  }

  /** Adds a text field with a list of proposals, which is asked for whenever it is shown. */
  Field<String> proposals(
      String label, Attribute<String> attribute, Supplier<List<String>> proposals) {
    Label name = label(label);
    Combo combo = new Combo(section, SWT.DROP_DOWN);
    shortField().applyTo(combo);
    combo.addListener(SWT.Modify, event -> changed.run());
    Consumer<String> show =
        text -> {
          combo.setItems(proposals.get().toArray(new String[0]));
          combo.setText(text);
        };
    return bind(attribute, show, combo::getText, name, combo);
  }

  /** Adds a path, with a button for each way to browse for it. */
  Field<String> path(String label, Attribute<String> attribute, List<Browser> browsers) {
    List<Control> controls = new ArrayList<>(List.of(label(label)));
    Composite row = new Composite(section, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(1 + browsers.size()).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    Text text = newText(row, SWT.SINGLE);
    shortField().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(text);
    controls.add(text);
    for (Browser browser : browsers) {
      Button button = new Button(row, SWT.PUSH);
      button.setText(browser.label());
      button.addListener(
          SWT.Selection,
          event ->
              browser
                  .ask()
                  .apply(page.getShell())
                  .map(WorkspacePaths::of)
                  .ifPresent(text::setText));
      controls.add(button);
    }
    return bind(attribute, text::setText, text::getText, controls.toArray(new Control[0]));
  }

  /**
   * Adds names to tick. One that is stored but not on offer is listed too, so it can be unticked.
   */
  Field<List<String>> ticks(
      Attribute<List<String>> attribute, Map<String, String> labelsByName, String whenEmpty) {
    CheckboxTableViewer table = CheckboxTableViewer.newCheckList(section, SWT.BORDER);
    Label empty = remark(whenEmpty);
    table.setContentProvider(ArrayContentProvider.getInstance());
    table.setLabelProvider(
        LabelProvider.createTextProvider(
            name -> labelsByName.getOrDefault(name, name + " (missing)")));
    wholeRow()
        .hint(
            SHORT_FIELD_PIXELS,
            new PixelConverter(section).convertHeightInCharsToPixels(LIST_LINES))
        .applyTo(table.getTable());
    table.addCheckStateListener(event -> changed.run());
    Consumer<List<String>> show =
        names -> {
          table.setInput(
              Stream.concat(labelsByName.keySet().stream(), names.stream()).distinct().toList());
          table.setCheckedElements(names.toArray());
          boolean hasRows = table.getTable().getItemCount() > 0;
          setShown(table.getTable(), hasRows);
          setShown(empty, !hasRows);
        };
    Supplier<List<String>> read =
        () -> Arrays.stream(table.getCheckedElements()).map(Object::toString).toList();
    return bind(attribute, show, read, table.getTable());
  }

  private <T> Field<T> bind(
      Attribute<T> attribute, Consumer<T> show, Supplier<T> read, Control... controls) {
    Field<T> field = new Field<>(attribute, show, read, List.of(controls));
    fields.add(field);
    return field;
  }

  private Label label(String text) {
    Label label = new Label(section, SWT.NONE);
    label.setText(text);
    labels.add(label);
    return label;
  }

  private Text newText(Composite parent, int style) {
    Text text = new Text(parent, style | SWT.BORDER);
    text.addListener(SWT.Modify, event -> changed.run());
    return text;
  }

  private static void setShown(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.requestLayout();
  }

  private static GridDataFactory wholeRow() {
    return GridDataFactory.fillDefaults().span(COLUMNS, 1).grab(true, false);
  }

  private static GridDataFactory shortField() {
    return GridDataFactory.swtDefaults().hint(SHORT_FIELD_PIXELS, SWT.DEFAULT);
  }
}
