package org.recoveryworkbench.cli.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.recoveryworkbench.engine.internal.changes.FileChange;
import org.recoveryworkbench.engine.internal.changes.FileFacts;
import org.recoveryworkbench.engine.internal.changes.PartitionChanges;
import org.recoveryworkbench.storage.internal.layer.Overlay;

/** What a run changed, as JSON. Its fields are a published contract: add to them, never rename. */
public final class ChangesJson {
  private ChangesJson() {}

  static JsonObject partition(PartitionChanges changes) {
    JsonObject json = new JsonObject();
    json.addProperty("partition", changes.name());
    json.addProperty("size", changes.size());
    json.add("blocks", Json.array(changes.written(), ChangesJson::range));
    json.add("files", Json.array(changes.files(), file -> change(changes.devicePath(file), file)));
    changes.problem().ifPresent(problem -> json.addProperty("unreadable", problem));
    return json;
  }

  public static JsonObject file(String path, FileFacts facts) {
    JsonObject json = new JsonObject();
    json.addProperty("path", path);
    json.addProperty("kind", facts.kindName());
    json.addProperty("size", facts.size());
    json.addProperty("mode", facts.octalMode());
    json.addProperty("uid", Integer.toUnsignedLong(facts.uid()));
    json.addProperty("gid", Integer.toUnsignedLong(facts.gid()));
    facts.label().ifPresent(label -> json.addProperty("label", label));
    facts.linkTarget().ifPresent(target -> json.addProperty("target", target));
    if (facts.capabilities() != 0) {
      json.addProperty("capabilities", facts.hexCapabilities());
    }
    return json;
  }

  private static JsonObject change(String path, FileChange change) {
    JsonObject json = file(path, change.facts());
    json.addProperty("change", change.type().word());
    if (change.type() == FileChange.Type.CHANGED) {
      json.add("differences", Json.strings(change.differences()));
    }
    return json;
  }

  private static JsonArray range(Overlay.BlockRange range) {
    return Json.array(List.of(range.start(), range.end()), JsonPrimitive::new);
  }
}
