package org.recoveryworkbench.ui.internal.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.recoveryworkbench.engine.internal.menu.Key;
import org.recoveryworkbench.engine.internal.menu.Menu;
import org.recoveryworkbench.engine.internal.menu.Screen;
import org.recoveryworkbench.ui.internal.parts.Palette;
import org.recoveryworkbench.ui.internal.parts.Texts;

/** Paints recovery's screen. Its colours are the phone's, so they are the same in every theme. */
final class Glass {
  private static final int BEZEL = 6;
  private static final int MARGIN = BEZEL + 7;
  private static final int CORNER = 22;
  private static final int FONT_POINTS = 8;
  private static final Color FRAME = Palette.color(0x5B626B);
  private static final Color BLACK = Palette.color(0x000000);
  private static final Color WHITE = Palette.color(0xFFFFFF);
  private static final Color LOG = Palette.color(0xC4C4C4);
  private static final Color DIM = Palette.color(0x8A8F96);
  private static final Color HEADER = Palette.color(0xF9C200);
  private static final Color MENU = Palette.color(0x2F9BE0);
  private static final Color GREEN = Palette.color(0x3DDC84);
  private static final Color RED = Palette.color(0xF25C54);

  private final Canvas canvas;
  private final List<Rectangle> itemBounds = new ArrayList<>();
  private ScreenModel model = ScreenModel.OFF;

  Glass(Composite parent, Consumer<List<Key>> keys) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    Font font =
        JFaceResources.getTextFontDescriptor()
            .setHeight(FONT_POINTS)
            .createFont(parent.getDisplay());
    canvas.addDisposeListener(event -> font.dispose());
    canvas.addPaintListener(
        event -> {
          event.gc.setFont(font);
          paint(event.gc);
        });
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          canvas.setFocus();
          IntStream.range(0, itemBounds.size())
              .filter(item -> event.count == 1 && itemBounds.get(item).contains(event.x, event.y))
              .findFirst()
              .ifPresent(
                  item ->
                      model
                          .screen()
                          .menu()
                          .ifPresent(menu -> keys.accept(menu.keysToChoose(item))));
        });
    // A canvas takes the focus only if it listens for keys; the commands' bindings act on them.
    canvas.addListener(SWT.KeyDown, event -> {});
    canvas
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = spoken()));
  }

  Control control() {
    return canvas;
  }

  void show(ScreenModel shown) {
    model = shown;
    canvas.setToolTipText(spoken());
    canvas.redraw();
  }

  private String spoken() {
    return model
        .screen()
        .menu()
        .filter(menu -> model.screen().textVisible() && model.footer().isEmpty())
        .map(menu -> "Selected: " + menu.items().get(menu.selected()).strip())
        .orElse((model.screen().picture().caption() + "\n" + model.footer()).strip());
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    int width = Math.min(area.width, Math.max(260, area.height * 3 / 4));
    Rectangle phone = new Rectangle((area.width - width) / 2, 0, width, area.height);
    gc.setAntialias(SWT.ON);
    gc.setBackground(FRAME);
    gc.fillRoundRectangle(phone.x, phone.y, phone.width, phone.height, CORNER, CORNER);
    gc.setBackground(BLACK);
    gc.fillRoundRectangle(
        phone.x + BEZEL / 2,
        BEZEL / 2,
        phone.width - BEZEL,
        phone.height - BEZEL,
        CORNER - BEZEL / 2,
        CORNER - BEZEL / 2);
    Rectangle inner =
        new Rectangle(
            phone.x + MARGIN, MARGIN, phone.width - 2 * MARGIN, phone.height - 2 * MARGIN);
    gc.setClipping(inner);
    itemBounds.clear();
    int bottom = inner.y + inner.height;
    if (!model.footer().isEmpty()) {
      bottom -= lineHeight(gc);
      centre(gc, model.footer(), MENU, inner, bottom);
      bottom -= lineHeight(gc) / 2;
    }
    Screen screen = model.screen();
    int top =
        screen.textVisible() && screen.menu().isPresent()
            ? paintMenu(gc, screen.menu().get(), inner)
            : paintPicture(gc, inner);
    paintLines(gc, inner, top, bottom);
  }

  /** Returns where the text may begin. */
  private int paintPicture(GC gc, Rectangle inner) {
    Screen screen = model.screen();
    if (screen.picture() == Screen.Picture.NONE) {
      return inner.y;
    }
    int size = Math.min(48, inner.height / 6);
    int y = inner.y + size / 2;
    paintSign(gc, new Rectangle(inner.x + (inner.width - size) / 2, y, size, size));
    y += size + lineHeight(gc);
    centre(
        gc,
        screen.picture().caption() + (screen.stage().isEmpty() ? "" : " " + screen.stage()),
        WHITE,
        inner,
        y);
    y += lineHeight(gc) * 3 / 2;
    if (model.progress().isPresent()) {
      int length = inner.width * 3 / 4;
      int x = inner.x + (inner.width - length) / 2;
      gc.setBackground(FRAME);
      gc.fillRectangle(x, y, length, 4);
      gc.setBackground(GREEN);
      gc.fillRectangle(x, y, (int) (length * model.progress().getAsDouble()), 4);
    }
    return y + lineHeight(gc);
  }

  /** A ring, around an arrow while recovery works and around an exclamation mark if it cannot. */
  private void paintSign(GC gc, Rectangle at) {
    boolean stuck =
        Set.of(Screen.Picture.ERROR, Screen.Picture.NO_COMMAND).contains(model.screen().picture());
    int x = at.x + at.width / 2;
    int unit = at.height / 8;
    gc.setForeground(stuck ? RED : GREEN);
    gc.setLineWidth(3);
    gc.setLineCap(SWT.CAP_ROUND);
    gc.drawOval(at.x, at.y, at.width, at.height);
    gc.drawLine(x, at.y + 2 * unit, x, at.y + (stuck ? 9 * unit / 2 : 6 * unit));
    int wing = stuck ? 0 : 3 * unit / 2;
    gc.drawPolyline(
        new int[] {
          x - wing, at.y + 6 * unit - wing, x, at.y + 6 * unit + 1, x + wing, at.y + 6 * unit - wing
        });
  }

  /** Scrolls so that the selected item shows. Returns where the text may begin. */
  private int paintMenu(GC gc, Menu menu, Rectangle inner) {
    int line = lineHeight(gc);
    List<String> headers = wrap(gc, menu.headers(), inner.width);
    int y = inner.y - Math.max(0, (headers.size() + menu.selected() + 2) * line - inner.height);
    gc.setForeground(HEADER);
    for (String header : headers) {
      gc.drawString(header, inner.x, y, true);
      y += line;
    }
    y += line / 2;
    gc.setBackground(MENU);
    for (String item : menu.items()) {
      Rectangle bounds = new Rectangle(inner.x, y, inner.width, line);
      boolean selected = itemBounds.size() == menu.selected();
      if (selected) {
        gc.fillRectangle(bounds);
      }
      gc.setForeground(selected ? WHITE : MENU);
      gc.drawString(item, inner.x + 2, y, true);
      itemBounds.add(bounds);
      y += line;
    }
    return y + line / 2;
  }

  /** Text that a phone would hide is dimmed instead: it is what a package's author came to see. */
  private void paintLines(GC gc, Rectangle inner, int top, int bottom) {
    List<String> lines = wrap(gc, model.screen().lines(), inner.width);
    gc.setForeground(model.screen().textVisible() ? LOG : DIM);
    int y = bottom - lineHeight(gc);
    for (int i = lines.size() - 1; i >= 0 && y >= top; i--, y -= lineHeight(gc)) {
      gc.drawString(lines.get(i), inner.x, y, true);
    }
  }

  private static List<String> wrap(GC gc, List<String> lines, int width) {
    int columns = Math.max(1, width / gc.stringExtent("m").x);
    List<String> wrapped = new ArrayList<>();
    for (String line : lines) {
      for (int at = 0; at == 0 || at < line.length(); at += columns) {
        wrapped.add(Texts.printable(line.substring(at, Math.min(line.length(), at + columns))));
      }
    }
    return wrapped;
  }

  private static void centre(GC gc, String text, Color color, Rectangle inner, int y) {
    gc.setForeground(color);
    gc.drawString(text, inner.x + (inner.width - gc.stringExtent(text).x) / 2, y, true);
  }

  private static int lineHeight(GC gc) {
    return gc.getFontMetrics().getHeight() + 1;
  }
}
