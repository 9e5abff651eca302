package org.recoveryworkbench.edify.internal.catalogue;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Every function that we know. Validation, completion, hover, dispatch and the manual all read it.
 */
public final class Catalogue {
  /** A chapter of the function reference. */
  public record Topic(String title, List<FunctionSpec> functions) {}

  private static final List<Topic> TOPICS =
      List.of(
          new Topic("The language", LanguageFunctions.CORE),
          new Topic("Talking to recovery", LanguageFunctions.RECOVERY),
          new Topic("Volumes", VolumeFunctions.VOLUMES),
          new Topic("Files", FileFunctions.FILES),
          new Topic("Patches", PatchFunctions.PATCHES),
          new Topic("Block updates", PatchFunctions.BLOCKS),
          new Topic("Logical partitions and slots", VolumeFunctions.LOGICAL),
          new Topic("Vendor functions", VendorFunctions.KNOWN));

  private static final Map<String, FunctionSpec> BY_NAME = byName();

  private Catalogue() {}

  public static List<Topic> topics() {
    return TOPICS;
  }

  public static Collection<FunctionSpec> all() {
    return BY_NAME.values();
  }

  public static Optional<FunctionSpec> find(String name) {
    FunctionSpec function = BY_NAME.get(name);
    return function == null ? Optional.empty() : Optional.of(function);
  }

  private static Map<String, FunctionSpec> byName() {
    Map<String, FunctionSpec> all = new LinkedHashMap<>();
    for (Topic topic : TOPICS) {
      for (FunctionSpec function : topic.functions()) {
        all.put(function.name(), function);
      }
    }
    return Collections.unmodifiableMap(all);
  }
}
