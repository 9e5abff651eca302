package org.recoveryworkbench.storage.internal.fat;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.FileStatus.Kind;
import org.recoveryworkbench.storage.internal.fs.FileSystem.Extent;
import org.recoveryworkbench.storage.internal.fs.FileSystem.Usage;
import org.recoveryworkbench.storage.internal.vfs.Driver;
import org.recoveryworkbench.storage.internal.vfs.Parentage;
import org.recoveryworkbench.storage.internal.vfs.RecentlyUsed;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Transaction;

/**
 * The operations on a FAT volume. A node is the position of a short entry. There are no owners,
 * modes, links or attributes, and asking for them fails as it does in Linux.
 */
final class FatDriver implements Driver {
  /** The root has no entry, and the boot sector is no place for one. */
  private static final long ROOT = 0;

  /** What recovery sees, which mounts with no umask. */
  private static final int MODE = 0777;

  private static final int MAX_CACHED = 8;
  private static final byte[] DOT = ".          ".getBytes(US_ASCII);
  private static final byte[] DOT_DOT = "..         ".getBytes(US_ASCII);

  private final BlockDevice device;
  private final BootSector boot;
  private final Clock clock;
  private final Transaction transaction;
  private final AllocationTable table;
  private final Parentage parentage;

  // Both by first cluster. A file's is kept so that appending does not follow its chain each time.
  private final RecentlyUsed<FatDirectory> directories = new RecentlyUsed<>(MAX_CACHED);
  private final RecentlyUsed<Chain> chains = new RecentlyUsed<>(MAX_CACHED);

  FatDriver(BlockDevice device, BootSector boot, Clock clock) {
    this.device = device;
    this.boot = boot;
    this.clock = clock;
    transaction = new Transaction(device, boot.sectorSize());
    table = new AllocationTable(boot, transaction);
    parentage = new Parentage(boot.rootCluster());
  }

  @Override
  public String type() {
    return Fat.TYPE;
  }

  @Override
  public Optional<String> whyReadOnly() {
    return Optional.empty();
  }

  @Override
  public Usage usage() throws IOException {
    return new Usage(
        boot.clusterCount() * boot.clusterSize(), table.freeClusters() * boot.clusterSize());
  }

  @Override
  public long root() {
    return ROOT;
  }

  @Override
  public OptionalLong find(Place place) throws IOException {
    OptionalLong found = directory(place.directory()).find(place.name());
    if (found.isPresent() && entry(found.getAsLong()).isDirectory()) {
      long cluster = clusterOf(found.getAsLong());
      table.checkExists(cluster);
      parentage.claim(cluster, found.getAsLong());
    }
    return found;
  }

  @Override
  public FileStatus status(long node) throws IOException {
    ShortEntry entry = entry(node);
    return new FileStatus(
        entry.isDirectory() ? Kind.DIRECTORY : Kind.FILE,
        MODE,
        0,
        0,
        entry.size(),
        entry.modifiedTime());
  }

  @Override
  public Collection<String> names(long directory) throws IOException {
    return directory(directory).names();
  }

  @Override
  public ByteSource content(long file) throws IOException {
    return file(file).content();
  }

  @Override
  public List<Extent> extents(long file) throws IOException {
    return file(file).extents();
  }

  @Override
  public String readLink(long link) throws Refusal {
    throw new Refusal(Errno.EINVAL);
  }

  @Override
  public SortedMap<String, byte[]> attributes(long node) {
    return new TreeMap<>();
  }

  @Override
  public void createFile(Place place, int mode) throws IOException {
    directory(place.directory()).add(place.name(), ShortEntry.create(false, now()));
  }

  @Override
  public void createDirectory(Place place, int mode) throws IOException {
    long cluster = Slots.create(boot, transaction, table);
    ShortEntry entry = ShortEntry.create(true, now()).setCluster(cluster);
    ShortEntry parent = entry.named(DOT_DOT).setCluster(asParent(place.directory()));
    slots(cluster).add(List.of(entry.named(DOT).fields(), parent.fields()));
    directory(place.directory()).add(place.name(), entry);
  }

  @Override
  public void createLink(Place place, String target) throws Refusal {
    throw new Refusal(Errno.EPERM, "FAT has no links");
  }

  @Override
  public void write(long node, long position, ByteBuffer data) throws IOException {
    FatFile file = file(node);
    file.write(position, data);
    store(node, file);
  }

  @Override
  public void truncate(long node, long size) throws IOException {
    FatFile file = file(node);
    chains.remove(file.firstCluster());
    file.truncate(size);
    store(node, file);
  }

  @Override
  public void remove(Place place, long node) throws IOException {
    long cluster = clusterOf(node);
    if (entry(node).isDirectory()) {
      slots(cluster).freeClusters();
      directories.remove(cluster);
      parentage.release(cluster);
    } else {
      truncate(node, 0);
    }
    directory(place.directory()).remove(place.name());
  }

  @Override
  public void move(Place from, long node, Place to) throws IOException {
    ShortEntry entry = entry(node);
    directory(from.directory()).remove(from.name());
    directory(to.directory()).add(to.name(), entry);
    if (entry.isDirectory()) {
      parentage.release(entry.cluster(boot));
      long dotDot = boot.positionOf(entry.cluster(boot)) + ShortEntry.SIZE;
      if (!entry(dotDot).fields().holds(0, DOT_DOT)) {
        throw Refusal.damaged("the directory lacks its entry ..");
      }
      transaction.put(dotDot, entry(dotDot).setCluster(asParent(to.directory())).fields());
    }
  }

  @Override
  public void setOwner(long node, int uid, int gid) throws Refusal {
    if (uid != 0 || gid != 0) {
      throw new Refusal(Errno.EPERM, "FAT has no owners");
    }
  }

  /** Linux ignores a mode that FAT cannot keep, unless it has one of the three special bits. */
  @Override
  public void setMode(long node, int mode) throws Refusal {
    if ((mode & ~MODE) != 0) {
      throw new Refusal(Errno.EPERM, "FAT has no modes");
    }
  }

  @Override
  public void setModifiedTime(long node, long epochSeconds) throws IOException {
    if (node != ROOT) {
      transaction.put(node, entry(node).setModifiedTime(epochSeconds).fields());
    }
  }

  @Override
  public void setAttribute(long node, String name, byte[] value) throws Refusal {
    throw new Refusal(Errno.EOPNOTSUPP, "FAT has no extended attributes");
  }

  @Override
  public void removeAttribute(long node, String name) {
    // Every attribute is absent already.
  }

  @Override
  public void commit() throws IOException {
    table.settle();
    transaction.commit();
  }

  @Override
  public void rollBack() {
    if (transaction.rollBack()) {
      table.reset();
      directories.clear();
      chains.clear();
      parentage.clear();
    }
  }

  private ShortEntry entry(long node) throws IOException {
    return node == ROOT
        ? ShortEntry.create(true, 0).setCluster(boot.rootCluster())
        : new ShortEntry(transaction.get(node, ShortEntry.SIZE));
  }

  private long clusterOf(long node) throws IOException {
    return entry(node).cluster(boot);
  }

  /** Returns what {@code ..} holds, which is zero for the root even in FAT32. */
  private long asParent(long directory) throws IOException {
    return directory == ROOT ? 0 : clusterOf(directory);
  }

  private FatDirectory directory(long node) throws IOException {
    long cluster = clusterOf(node);
    FatDirectory directory = directories.get(cluster);
    if (directory == null) {
      directory = new FatDirectory(slots(cluster));
      directories.put(cluster, directory);
    }
    return directory;
  }

  private Slots slots(long cluster) throws IOException {
    return new Slots(boot, transaction, table, cluster);
  }

  private FatFile file(long node) throws IOException {
    ShortEntry entry = entry(node);
    long first = entry.cluster(boot);
    Chain chain = chains.get(first);
    if (chain == null) {
      chain = new Chain(boot, table, first, FatFile.MAX_SIZE);
      if (first != 0) {
        chains.put(first, chain);
      }
    }
    return new FatFile(device, transaction, chain, entry.size());
  }

  private void store(long node, FatFile file) throws IOException {
    ShortEntry entry = entry(node).setCluster(file.firstCluster()).setSize(file.size());
    transaction.put(node, entry.setModifiedTime(now()).fields());
  }

  private long now() {
    return clock.instant().getEpochSecond();
  }
}
