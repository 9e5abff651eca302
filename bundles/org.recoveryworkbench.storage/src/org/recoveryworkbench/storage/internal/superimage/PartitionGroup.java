package org.recoveryworkbench.storage.internal.superimage;

/**
 * Logical partitions that share a limit.
 *
 * @param maximumSize the limit in bytes, or zero for none
 */
public record PartitionGroup(String name, long maximumSize) {
  /** The group that always exists, and has no limit. */
  public static final String DEFAULT = "default";
}
