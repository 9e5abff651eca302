package org.recoveryworkbench.launch.ui.internal.console;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.console.ConsoleColorProvider;
import org.eclipse.debug.ui.console.IConsole;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;
import org.recoveryworkbench.launch.internal.run.TextStream;
import org.recoveryworkbench.launch.internal.run.Transcript;

/** Feeds a run's Console from its transcript, with a stream and a colour for each kind of line. */
public final class TranscriptColors extends ConsoleColorProvider {
  private static final String SHOW_ON_OUTPUT = "DEBUG.consoleOpenOnOut";
  private static final String SHOW_ON_ERROR = "DEBUG.consoleOpenOnErr";
  private static final String NOTE = "org.recoveryworkbench.launch.ui.console.note";
  private static final String WARNING = "org.recoveryworkbench.launch.ui.console.warning";

  @Override
  public void connect(IProcess process, IConsole console) {
    Map<Transcript.Kind, TextStream> streams = new EnumMap<>(Transcript.Kind.class);
    for (Transcript.Kind kind : Transcript.Kind.values()) {
      TextStream stream = new TextStream();
      streams.put(kind, stream);
      console.connect(stream, streamId(kind));
      // The Platform applies these preferences only to streams that it connects itself.
      console
          .getStream(streamId(kind))
          .setActivateOnWrite(
              DebugUITools.getPreferenceStore()
                  .getBoolean(kind == Transcript.Kind.FAILURE ? SHOW_ON_ERROR : SHOW_ON_OUTPUT));
    }
    // The console may come after the first lines, which only a replay keeps in their order.
    LaunchedRuns.of(process)
        .ifPresent(
            run ->
                run.transcript()
                    .follow(
                        line ->
                            Objects.requireNonNull(streams.get(line.kind()))
                                .append(line.text() + "\n")));
  }

  @Override
  public boolean isReadOnly() {
    return true;
  }

  @Override
  public Color getColor(String streamId) {
    if (!streamId.equals(NOTE) && !streamId.equals(WARNING)) {
      return super.getColor(streamId);
    }
    return new Color(
        PlatformUI.getWorkbench()
            .getThemeManager()
            .getCurrentTheme()
            .getColorRegistry()
            .getRGB(streamId));
  }

  private static String streamId(Transcript.Kind kind) {
    return switch (kind) {
      case OUTPUT -> IDebugUIConstants.ID_STANDARD_OUTPUT_STREAM;
      case NOTE -> NOTE;
      case WARNING -> WARNING;
      case FAILURE -> IDebugUIConstants.ID_STANDARD_ERROR_STREAM;
    };
  }
}
