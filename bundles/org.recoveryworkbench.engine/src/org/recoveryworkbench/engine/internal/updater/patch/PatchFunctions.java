package org.recoveryworkbench.engine.internal.updater.patch;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Numbers;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.updater.process.Arguments;
import org.recoveryworkbench.engine.internal.updater.process.CacheSpace;
import org.recoveryworkbench.engine.internal.updater.process.Cause;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait;
import org.recoveryworkbench.storage.internal.fs.FileStatus;

/** {@code apply_patch}, {@code patch_partition} and their checks. */
public final class PatchFunctions {
  private static final int FIRST_PATCH = 4;
  private static final Pattern PARTITION = Pattern.compile("EMMC:[^:]*:([^:]*):([^:]*)");

  private final UpdaterProcess process;

  public PatchFunctions(UpdaterProcess process) {
    this.process = process;
  }

  public void addTo(Map<String, EdifyFunction> table) {
    table.put("apply_patch", this::applyPatch);
    table.put("apply_patch_check", this::checkPatch);
    table.put("apply_patch_space", this::checkSpace);
    table.put("patch_partition", this::patchPartition);
    table.put("patch_partition_check", this::checkPartition);
  }

  private Value applyPatch(Invocation call) throws Abort, IOException {
    List<Value> values = call.values();
    PatchName source = name(call.text(0));
    PatchName target = call.text(1).equals("-") ? source : name(call.text(1));
    long size = Arguments.byteCount(call, 3);
    boolean oldForm =
        process.has(UpdaterTrait.READS_PATCHES_FROM_FILES)
            && values.stream().allMatch(Value.Text.class::isInstance);
    Map<String, Value> patches = oldForm ? patchFiles(call) : patchBlobs(call);
    return run(call, source, new PatchJob.Target(target, call.text(2), size), patches);
  }

  private static Map<String, Value> patchBlobs(Invocation call) throws Abort, IOException {
    Map<String, Value> patches = new LinkedHashMap<>();
    for (int i = FIRST_PATCH; i < call.count(); i += 2) {
      if (i + 1 == call.count() || call.value(i + 1) instanceof Value.Text) {
        throw call.abort(
            Cause.ARGUMENTS,
            "apply_patch(): patch #%d is not blob".formatted((i - FIRST_PATCH) / 2));
      }
      patches.putIfAbsent(call.text(i).toLowerCase(Locale.ROOT), call.value(i + 1));
    }
    return patches;
  }

  /** Reads the arguments of Android 2.1, each {@code SHA1:FILE}. */
  private Map<String, Value> patchFiles(Invocation call) throws Abort, IOException {
    Map<String, Value> patches = new LinkedHashMap<>();
    for (String pair : call.texts().subList(FIRST_PATCH, call.count())) {
      String[] parts = pair.split(":", 2);
      if (parts.length < 2) {
        throw call.abort("applypatch couldn't parse args");
      }
      long size = process.files().status(parts[1]).map(FileStatus::size).orElse(0L);
      patches.putIfAbsent(
          parts[0].toLowerCase(Locale.ROOT),
          new Value.Blob(parts[1], size, () -> process.files().read(parts[1]).stream()));
    }
    return patches;
  }

  private Value patchPartition(Invocation call) throws Abort, IOException {
    PatchJob.Target target = partition(call, 0, "target");
    PatchJob.Target source = partition(call, 1, "source");
    if (!(call.values().get(2) instanceof Value.Blob patch)) {
      throw call.abort(Cause.ARGUMENTS, "patch_partition(): Invalid patch arg");
    }
    return run(call, source.name(), target, Map.of(source.sha1().toLowerCase(Locale.ROOT), patch));
  }

  private Value run(
      Invocation call, PatchName source, PatchJob.Target target, Map<String, Value> patches)
      throws IOException {
    if (!target.sha1().matches("\\p{XDigit}{40}")) {
      return process.fail(
          call,
          "failed to parse tgt-sha1 \"%s\"".formatted(target.sha1()),
          "'%s' is not a SHA-1 of 40 hex digits.".formatted(target.sha1()));
    }
    try {
      new PatchJob(process, source, target, patches).run();
      return Value.TRUE;
    } catch (InputException e) {
      return fail(call, source, e);
    }
  }

  private Value checkPatch(Invocation call) throws Abort, IOException {
    List<String> arguments = call.texts();
    PatchName name = name(arguments.get(0));
    List<String> digests = arguments.subList(1, arguments.size());
    try {
      PatchSource.loadOrBackup(process, name, digests);
      return Value.TRUE;
    } catch (InputException e) {
      if (digests.isEmpty()
          && name.isPartition()
          && PatchSource.findBackup(process, name.digests()).isPresent()) {
        process
            .diagnosis()
            .aospFault(
                "a patch of %s was interrupted, and its backup on /cache is sound, but apply_patch_check() looks at the backup only for digests that follow the name as arguments. Add them, or the update cannot be resumed."
                    .formatted(name.place()));
      }
      return fail(call, name, e);
    }
  }

  private Value checkPartition(Invocation call) throws Abort, IOException {
    PatchJob.Target target = partition(call, 0, "target");
    PatchJob.Target source = partition(call, 1, "source");
    try {
      if (PatchSource.find(process, target.name(), List.of(target.sha1())).isEmpty()) {
        PatchSource.loadOrBackup(process, source.name(), List.of(source.sha1()));
      }
      return Value.TRUE;
    } catch (InputException e) {
      return fail(call, source.name(), e);
    }
  }

  private Value checkSpace(Invocation call) throws Abort, IOException {
    call.texts();
    long bytes = Arguments.byteCount(call, 0);
    try {
      if (!process.isRetry() || !process.has(UpdaterTrait.TRUSTS_CACHE_SPACE_ON_RETRY)) {
        new CacheSpace(process).require(bytes);
      }
      return Value.TRUE;
    } catch (InputException e) {
      return process.fail(
          call,
          "unable to make %d bytes available on /cache".formatted(bytes),
          Failures.describe(e));
    }
  }

  /** Reads a name as Partition::Parse does. */
  private PatchJob.Target partition(Invocation call, int index, String role)
      throws Abort, IOException {
    String text = call.text(index);
    Matcher fields = PARTITION.matcher(text);
    String problem = "Invalid number of tokens or non-eMMC target";
    if (fields.matches()) {
      long size = Numbers.strict(fields.group(1)).orElse(0);
      if (size > 0) {
        return new PatchJob.Target(name(text), fields.group(2), size);
      }
      problem = "Failed to parse \"%s\" as byte count".formatted(fields.group(1));
    }
    throw call.abort(
        Cause.ARGUMENTS,
        "%s(): Failed to parse %s \"%s\": %s".formatted(call.name(), role, text, problem));
  }

  private Value fail(Invocation call, PatchName name, InputException failure) throws IOException {
    return process.fail(
        call,
        "%s: %s".formatted(call.name(), Failures.describe(failure)),
        process.storage().explain(name.place(), failure));
  }

  private PatchName name(String text) {
    return new PatchName(process, text);
  }
}
