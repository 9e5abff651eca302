package org.recoveryworkbench.engine.internal.updater.process;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalLong;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Numbers;
import org.recoveryworkbench.edify.internal.eval.Value;

/** Reads a call's arguments, and aborts over bad ones with a phone's words. */
public final class Arguments {
  private Arguments() {}

  /** Evaluates all arguments; the first ones, which have these names, must not be empty. */
  public static List<String> filled(Invocation call, String... names) throws Abort, IOException {
    List<String> texts = call.texts();
    for (int i = 0; i < names.length; i++) {
      if (!names[i].isEmpty() && texts.get(i).isEmpty()) {
        throw call.abort(
            Cause.ARGUMENTS, "%s argument to %s() can't be empty".formatted(names[i], call.name()));
      }
    }
    return texts;
  }

  /** Reads an integer: strictly from 8.0, and before that by its leading digits. */
  public static long integer(Invocation call, int index) throws Abort, IOException {
    String text = call.text(index);
    if (!Numbers.STRICT.contains(call.release())) {
      return Numbers.prefix(text, 10).value();
    }
    OptionalLong number = Numbers.strict(text);
    if (number.isEmpty()) {
      throw call.abort(
          Cause.ARGUMENTS, "%s: failed to parse int in %s".formatted(call.name(), text));
    }
    return number.getAsLong();
  }

  public static long byteCount(Invocation call, int index) throws Abort, IOException {
    long count = Numbers.comparable(call.text(index), call.release()).orElse(-1);
    if (count < 0) {
      throw call.abort(
          Cause.ARGUMENTS,
          "%s(): can't parse \"%s\" as byte count".formatted(call.name(), call.text(index)));
    }
    return count;
  }

  /** Opens the bytes of a blob or a string. */
  public static InputStream open(Value value) throws IOException {
    if (value instanceof Value.Blob blob) {
      return blob.content().open();
    }
    if (value instanceof Value.Text text) {
      return new ByteArrayInputStream(ByteText.encode(text.text()));
    }
    throw new InputException("Its data could not be read.");
  }

  /** Reads a blob that is a text of at most {@code limit} bytes. */
  public static byte[] read(Value.Blob blob, int limit) throws IOException {
    if (blob.size() > limit) {
      throw new InputException(
          "%s is %s; the limit is %s."
              .formatted(blob.origin(), Sizes.describe(blob.size()), Sizes.describe(limit)));
    }
    try (InputStream in = blob.content().open()) {
      return in.readNBytes(limit);
    }
  }
}
