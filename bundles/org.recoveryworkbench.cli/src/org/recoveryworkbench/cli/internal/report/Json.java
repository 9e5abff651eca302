package org.recoveryworkbench.cli.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.recoveryworkbench.engine.internal.run.Failure;

/** Builds the parts that JSON results share. */
public final class Json {
  private Json() {}

  public static JsonArray strings(List<String> texts) {
    return array(texts, JsonPrimitive::new);
  }

  public static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> convert) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(convert.apply(item)));
    return array;
  }

  public static JsonElement numberOrNull(OptionalInt number) {
    return number.isPresent() ? new JsonPrimitive(number.getAsInt()) : JsonNull.INSTANCE;
  }

  public static JsonElement failureOrNull(Optional<Failure> failure) {
    if (failure.isEmpty()) {
      return JsonNull.INSTANCE;
    }
    JsonObject error = new JsonObject();
    error.addProperty("message", failure.get().message());
    error.add("code", numberOrNull(failure.get().code()));
    error.add("line", numberOrNull(failure.get().line()));
    return error;
  }
}
