package org.recoveryworkbench.storage.internal.fat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** The names in a directory. Each answers to its long and its short name, in any letter case. */
final class FatDirectory {
  /** A name and its slots. The last holds the short entry. */
  private record Name(String shown, String alias, int first, int last) {}

  private final Slots slots;
  private final Map<String, Name> byKey = new HashMap<>();
  private int aliasNumber = 1;

  FatDirectory(Slots slots) throws IOException {
    this.slots = slots;
    List<Struct> parts = new ArrayList<>();
    for (int slot = 0; slot < slots.end(); slot++) {
      Struct fields = slots.get(slot);
      boolean part = slots.isUsed(slot) && LongName.isPart(fields);
      if (slots.isUsed(slot) && !part && new ShortEntry(fields).isListed()) {
        load(new ShortEntry(fields), parts, slot);
      }
      if (!part || LongName.startsName(fields)) {
        parts.clear();
      }
      if (part) {
        parts.add(fields);
      }
    }
  }

  List<String> names() {
    return byKey.values().stream().map(Name::shown).distinct().toList();
  }

  /** Returns where the short entry of a name lies. */
  OptionalLong find(String name) {
    Name found = byKey.get(key(name));
    return found == null ? OptionalLong.empty() : OptionalLong.of(slots.positionOf(found.last()));
  }

  void add(String given, ShortEntry entry) throws IOException {
    String name = LongName.trimmed(given);
    LongName.check(name);
    String alias = ShortName.isExact(key(name)) ? key(name) : freeAlias(name);
    byte[] shortName = ShortName.encode(alias);
    List<Struct> entries = new ArrayList<>();
    if (!alias.equals(name)) {
      entries.addAll(LongName.encode(name, shortName));
    }
    entries.add(entry.named(shortName).fields());
    int first = slots.add(entries);
    remember(new Name(name, alias, first, first + entries.size() - 1));
  }

  void remove(String name) throws IOException {
    Name found = byKey.get(key(name));
    if (found == null) {
      throw new Refusal(Errno.ENOENT);
    }
    slots.remove(found.first(), found.last());
    byKey.remove(key(found.shown()));
    byKey.remove(key(found.alias()));
  }

  private void load(ShortEntry entry, List<Struct> parts, int slot) throws Refusal {
    Optional<String> longName = LongName.decode(parts, entry.shortName());
    String shown = longName.orElseGet(entry::shownName);
    if (key(shown).isEmpty() || shown.indexOf('/') >= 0 || shown.indexOf('\0') >= 0) {
      throw Refusal.damaged("a directory has an entry that is not a file name");
    }
    remember(
        new Name(shown, entry.shownName(), longName.isEmpty() ? slot : slot - parts.size(), slot));
  }

  private void remember(Name name) {
    byKey.putIfAbsent(key(name.alias()), name);
    byKey.put(key(name.shown()), name);
  }

  /** The number only rises, so that many similar names do not each try all that are taken. */
  private String freeAlias(String name) {
    String alias = ShortName.alias(name, 1);
    while (byKey.containsKey(alias)) {
      aliasNumber = aliasNumber % 999_999 + 1;
      alias = ShortName.alias(name, aliasNumber);
    }
    return alias;
  }

  private static String key(String name) {
    char[] characters = LongName.trimmed(name).toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.toUpperCase(characters[i]);
    }
    return new String(characters);
  }
}
