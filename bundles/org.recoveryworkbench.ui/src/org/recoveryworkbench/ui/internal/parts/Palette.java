package org.recoveryworkbench.ui.internal.parts;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The colours that carry meaning, each in a shade for light backgrounds and one for dark. */
public enum Palette {
  ERROR(0xC62828, 0xFF8A80),
  WARNING(0x9A6700, 0xE3B341),
  SUCCESS(0x1A7F37, 0x6FD08C),
  QUIET(0x6E7781, 0x9AA4AE),
  ACCENT(0x2F7BD9, 0x58A6FF),
  TRACK(0xE1E5EA, 0x454A50),
  BLUE_MARK(0xCFE4FC, 0x27476B),
  GREEN_MARK(0xD3F0D8, 0x29523A),
  AMBER_MARK(0xFCEBC0, 0x5A4A1E),
  VIOLET_MARK(0xE8DAFA, 0x4C3A6B),
  ROSE_MARK(0xFADADD, 0x63333B);

  /** Without this, the dark theme's style sheet would paint over a colour that is set in code. */
  private static final String CSS_STYLE = "style";

  private final int light;
  private final int dark;

  Palette(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** Returns the shade that suits the theme in which a control is shown. */
  public Color on(Control control) {
    // A dialog is styled only after its widgets are made, so its window is asked.
    Control window = control;
    while (window.getParent() != null) {
      window = window.getParent();
    }
    boolean isDark = window.getBackground().getRGB().getHSB()[2] < 0.5f;
    return color(isDark ? dark : light);
  }

  /** Gives a control's text this colour. */
  public void colour(Control control) {
    Color color = on(control);
    control.setData(
        CSS_STYLE,
        "color: rgb(%d, %d, %d)".formatted(color.getRed(), color.getGreen(), color.getBlue()));
    control.setForeground(color);
  }

  public static Color color(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
